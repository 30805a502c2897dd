// SPDX-License-Identifier: GPL-2.0-only
/*
 * XRGB8888 to the chip's planes. Pure.
 *
 * The loops run in the order of the chip's RAM and step through the source in
 * whichever direction the rotation asks for, so all four rotations share them.
 * A plain threshold is a dither pattern whose levels are all the same.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/unaligned/packed_struct.h>

#include <drm/drm_mode.h>
#include <drm/drm_rect.h>

#include "ssd16xx_convert.h"
#include "ssd16xx_frame.h"

#define BYTES_PER_PIXEL	4

/* BT.601, in 256ths. */
#define RED_WEIGHT	77
#define GREEN_WEIGHT	150
#define BLUE_WEIGHT	29
#define LUMA_SHIFT	24

#define RED_THRESHOLD	128

/* Bayer's matrix, scaled to lie strictly between black and white. */
static const u8 dither_levels[8][8] = {
	{   2, 130,  34, 162,  10, 138,  42, 170 },
	{ 194,  66, 226,  98, 202,  74, 234, 106 },
	{  50, 178,  18, 146,  58, 186,  26, 154 },
	{ 242, 114, 210,  82, 250, 122, 218,  90 },
	{  14, 142,  46, 174,   6, 134,  38, 166 },
	{ 206,  78, 238, 110, 198,  70, 230, 102 },
	{  62, 190,  30, 158,  54, 182,  22, 150 },
	{ 254, 126, 222,  94, 246, 118, 214,  86 },
};

/* One row of the glass: where its pixels come from, where they go, and how they are judged. */
struct row {
	const u8 *source;
	long step;
	u8 *white, *red;
	u32 levels[8];		/* shifted like luma() */
	bool dither;
	u8 invert;
};

static __always_inline u32 load_pixel(const u8 *pixel)
{
	return le32_to_cpu((__force __le32)__get_unaligned_cpu32(pixel));
}

/* The luma is the top byte. One multiplication weighs both red and blue. */
static __always_inline u32 luma(u32 pixel)
{
	return (pixel & 0xff00ff) * (BLUE_WEIGHT << 16 | RED_WEIGHT) +
	       (pixel & 0x00ff00) * (GREEN_WEIGHT << 8);
}

static __always_inline u32 redness(u32 pixel)
{
	int red = pixel >> 16 & 0xff, green = pixel >> 8 & 0xff, blue = pixel & 0xff;

	return max(red - max(green, blue), 0);
}

/* Eight whole pixels of a black/white panel: nearly all of the work, so it is unrolled. */
static __always_inline u8 convert_mono_byte(const u8 *source, long step, const u32 *levels)
{
	unsigned int black = 0;

	black += black + (luma(load_pixel(source + 0 * step)) < levels[0]);
	black += black + (luma(load_pixel(source + 1 * step)) < levels[1]);
	black += black + (luma(load_pixel(source + 2 * step)) < levels[2]);
	black += black + (luma(load_pixel(source + 3 * step)) < levels[3]);
	black += black + (luma(load_pixel(source + 4 * step)) < levels[4]);
	black += black + (luma(load_pixel(source + 5 * step)) < levels[5]);
	black += black + (luma(load_pixel(source + 6 * step)) < levels[6]);
	black += black + (luma(load_pixel(source + 7 * step)) < levels[7]);

	return ~black;
}

/* Pixels @x1 to @x2, which lie in one byte. Its other bits stay. */
static void convert_bits(const struct row *row, unsigned int x1, unsigned int x2)
{
	unsigned int shift = -x2 % 8, byte = x1 / 8;
	unsigned int white = 0, red = 0, x;
	u8 mask = (BIT(x2 - x1) - 1) << shift;

	for (x = x1; x < x2; x++) {
		u32 pixel = load_pixel(row->source + (long)x * row->step);
		u32 level = row->levels[x % 8];
		u32 brightness = luma(pixel);
		u32 share = row->red ? redness(pixel) : 0;

		if (row->dither) {
			/*
			 * Red takes the lowest levels, so lift the rest above
			 * them. Otherwise pink would be speckled with black.
			 */
			red += red + (share << LUMA_SHIFT >= level);
			brightness += share * ((256 - RED_WEIGHT) << 16);
		} else {
			red += red + (share >= RED_THRESHOLD);
		}
		white += white + (brightness >= level);
	}

	white = ((white ^ row->invert) | red) << shift;
	row->white[byte] = (row->white[byte] & ~mask) | (white & mask);
	if (row->red)
		row->red[byte] = (row->red[byte] & ~mask) | red << shift;
}

static void convert_row(const struct row *row, unsigned int x, unsigned int end)
{
	while (x < end) {
		unsigned int next = min(round_down(x, 8) + 8, end);

		if (next - x == 8 && !row->red)
			row->white[x / 8] = row->invert ^
				convert_mono_byte(row->source + (long)x * row->step, row->step,
						  row->levels);
		else
			convert_bits(row, x, next);
		x = next;
	}
}

/* How far into the source the pixel at @x, @y of the glass lies. */
static long source_offset(const struct ssd16xx_frame *frame, const struct ssd16xx_source *source,
			  int x, int y)
{
	struct drm_rect pixel = DRM_RECT_INIT(x, y, 1, 1);

	drm_rect_rotate(&pixel, frame->width, frame->height, source->rotation);

	return (long)pixel.y1 * source->pitch + pixel.x1 * BYTES_PER_PIXEL;
}

/**
 * ssd16xx_convert() - convert a rectangle of the screen
 * @frame: the frame to draw in; pixels outside @clip keep their value
 * @source: the screen
 * @clip: the rectangle, in the screen's coordinates and within it
 * @ink: the settings
 *
 * A pixel's result depends only on its colour and its place on the glass, so
 * converting in pieces leaves no seams.
 */
void ssd16xx_convert(struct ssd16xx_frame *frame, const struct ssd16xx_source *source,
		     const struct drm_rect *clip, const struct ssd16xx_ink *ink)
{
	long origin = source_offset(frame, source, 0, 0);
	long row_step = source_offset(frame, source, 0, 1) - origin;
	struct row row = {
		.step = source_offset(frame, source, 1, 0) - origin,
		.dither = ink->dither,
		.invert = ink->invert ? 0xff : 0,
	};
	struct drm_rect area = *clip;
	int x, y;

	drm_rect_rotate_inv(&area, frame->width, frame->height, source->rotation);

	for (y = area.y1; y < area.y2; y++) {
		row.source = source->pixels + origin + y * row_step;
		row.white = ssd16xx_frame_row(frame, SSD16XX_PLANE_WHITE, y);
		if (frame->planes > 1)
			row.red = ssd16xx_frame_row(frame, SSD16XX_PLANE_RED, y);
		for (x = 0; x < 8; x++)
			row.levels[x] = (ink->dither ? dither_levels[y % 8][x] : ink->threshold)
					<< LUMA_SHIFT;

		convert_row(&row, area.x1, area.x2);
	}
}
