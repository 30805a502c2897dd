// SPDX-License-Identifier: GPL-2.0-only

#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>

#include <jpeglib.h>
#include <jerror.h>
#include <zlib.h>

#include "intact.h"

#define PNG_SIGNATURE_SIZE	8
/* A chunk is a length, a type, the data and a checksum of the middle two. */
#define PNG_FIELD_SIZE		4
#define PNG_CHUNK_OVERHEAD	(3 * PNG_FIELD_SIZE)

struct jpeg_verdict {
	struct jpeg_error_mgr manager;
	jmp_buf escape;
	char message[JMSG_LENGTH_MAX];
};

static guint32 png_number(const guint8 *bytes)
{
	guint32 number;

	memcpy(&number, bytes, sizeof(number));
	return GUINT32_FROM_BE(number);
}

const char *png_damage(const GByteArray *file)
{
	size_t offset = PNG_SIGNATURE_SIZE;

	while (file->len - offset >= PNG_CHUNK_OVERHEAD) {
		const guint8 *type = file->data + offset + PNG_FIELD_SIZE;
		size_t length = png_number(file->data + offset);
		bool critical = g_ascii_isupper(*type);

		if (length > file->len - offset - PNG_CHUNK_OVERHEAD)
			break;
		if (critical && crc32_z(0, type, PNG_FIELD_SIZE + length) !=
				png_number(type + PNG_FIELD_SIZE + length))
			return "a checksum is wrong";
		if (!memcmp(type, "IEND", PNG_FIELD_SIZE))
			return NULL;

		offset += PNG_CHUNK_OVERHEAD + length;
	}

	return "it is cut short";
}

static void jpeg_give_up(j_common_ptr decoder)
{
	struct jpeg_verdict *verdict = (struct jpeg_verdict *)decoder->err;

	decoder->err->format_message(decoder, verdict->message);
	longjmp(verdict->escape, 1);
}

/* Some cameras' files draw other warnings, which cost no pixel. */
static void jpeg_judge_warning(j_common_ptr decoder, int level)
{
	switch (decoder->err->msg_code) {
	case JWRN_HIT_MARKER:
	case JWRN_HUFF_BAD_CODE:
	case JWRN_JPEG_EOF:
	case JWRN_MUST_RESYNC:
		jpeg_give_up(decoder);
	}
}

static void jpeg_decode_coarsely(struct jpeg_decompress_struct *decoder, const GByteArray *file)
{
	JSAMPARRAY row;

	jpeg_create_decompress(decoder);
	jpeg_mem_src(decoder, file->data, file->len);
	jpeg_read_header(decoder, TRUE);
	decoder->scale_num = 1;
	decoder->scale_denom = DCTSIZE;
	jpeg_start_decompress(decoder);

	row = decoder->mem->alloc_sarray((j_common_ptr)decoder, JPOOL_IMAGE,
					 decoder->output_width * decoder->output_components, 1);
	while (decoder->output_scanline < decoder->output_height)
		jpeg_read_scanlines(decoder, row, 1);
	jpeg_finish_decompress(decoder);
}

/* A JPEG has no checksum, so only the decoder can tell. */
const char *jpeg_damage(const GByteArray *file)
{
	static struct jpeg_decompress_struct decoder;
	static struct jpeg_verdict verdict;

	decoder.err = jpeg_std_error(&verdict.manager);
	verdict.manager.error_exit = jpeg_give_up;
	verdict.manager.emit_message = jpeg_judge_warning;
	verdict.message[0] = '\0';

	if (!setjmp(verdict.escape))
		jpeg_decode_coarsely(&decoder, file);
	jpeg_destroy_decompress(&decoder);

	return verdict.message[0] ? verdict.message : NULL;
}
