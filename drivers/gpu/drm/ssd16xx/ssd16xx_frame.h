/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture as the chip stores it, and the difference between two of them. */

#ifndef SSD16XX_FRAME_H
#define SSD16XX_FRAME_H

#include <linux/types.h>

#include <drm/drm_rect.h>

enum ssd16xx_plane {
	SSD16XX_PLANE_WHITE,	/* 1 is white, or lies under red */
	SSD16XX_PLANE_RED,	/* 1 is red */
};

/*
 * The planes follow each other in @data. Bit 7 of a byte is its leftmost pixel,
 * and the spare bits at the end of a row are white.
 */
struct ssd16xx_frame {
	unsigned int width, height;
	unsigned int stride;
	unsigned int planes;
	u8 *data;
};

#define SSD16XX_MAX_WINDOWS	32

/* Rectangles that cover every changed byte. X counts bytes, not pixels. */
struct ssd16xx_changes {
	unsigned int count;
	struct drm_rect windows[SSD16XX_MAX_WINDOWS];
};

static inline size_t ssd16xx_frame_size(const struct ssd16xx_frame *frame)
{
	return frame->planes * frame->height * frame->stride;
}

static inline u8 *ssd16xx_frame_row(const struct ssd16xx_frame *frame, enum ssd16xx_plane plane,
				    unsigned int y)
{
	return frame->data + (plane * frame->height + y) * frame->stride;
}

void ssd16xx_frame_clear(struct ssd16xx_frame *frame);
void ssd16xx_frame_invert(struct ssd16xx_frame *frame);
bool ssd16xx_frame_differs(const struct ssd16xx_frame *a, const struct ssd16xx_frame *b,
			   const struct drm_rect *window);
void ssd16xx_frame_compare(const struct ssd16xx_frame *a, const struct ssd16xx_frame *b,
			   struct ssd16xx_changes *changes);

#endif
