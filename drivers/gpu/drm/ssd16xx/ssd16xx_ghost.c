// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each partial refresh leaves a trace, but only in the pixels that it turns.
 * Counting by area lets text fill a page without a single flash. Pure.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "ssd16xx_frame.h"
#include "ssd16xx_ghost.h"

#define AREA_BYTES	2
#define AREA_ROWS	16

static unsigned int areas_across(const struct ssd16xx_frame *frame)
{
	return DIV_ROUND_UP(frame->stride, AREA_BYTES);
}

unsigned int ssd16xx_ghost_areas(const struct ssd16xx_frame *frame)
{
	return areas_across(frame) * DIV_ROUND_UP(frame->height, AREA_ROWS);
}

static void mark_window(struct ssd16xx_ghost *ghost, const struct ssd16xx_frame *old,
			const struct ssd16xx_frame *new, const struct drm_rect *window)
{
	int x, y;

	for (y = window->y1 / AREA_ROWS; y * AREA_ROWS < window->y2; y++) {
		for (x = window->x1 / AREA_BYTES; x * AREA_BYTES < window->x2; x++) {
			struct drm_rect area = DRM_RECT_INIT(x * AREA_BYTES, y * AREA_ROWS,
							     AREA_BYTES, AREA_ROWS);

			drm_rect_intersect(&area, window);
			if (ssd16xx_frame_differs(old, new, &area))
				ghost->areas[y * areas_across(new) + x].marked = true;
		}
	}
}

/* Mark the areas that a change touches, and no others. Returns the highest count among them. */
unsigned int ssd16xx_ghost_mark(struct ssd16xx_ghost *ghost, const struct ssd16xx_frame *old,
				const struct ssd16xx_frame *new,
				const struct ssd16xx_changes *changes)
{
	unsigned int i, worst = 0;

	for (i = 0; i < ghost->num_areas; i++)
		ghost->areas[i].marked = false;

	for (i = 0; i < changes->count; i++)
		mark_window(ghost, old, new, &changes->windows[i]);

	for (i = 0; i < ghost->num_areas; i++)
		if (ghost->areas[i].marked)
			worst = max_t(unsigned int, worst, ghost->areas[i].count);

	return worst;
}

void ssd16xx_ghost_count_marked(struct ssd16xx_ghost *ghost)
{
	unsigned int i;

	for (i = 0; i < ghost->num_areas; i++) {
		struct ssd16xx_ghost_area *area = &ghost->areas[i];

		if (area->marked && area->count < U16_MAX)
			ghost->worst = max_t(unsigned int, ghost->worst, ++area->count);
	}
}

void ssd16xx_ghost_clear(struct ssd16xx_ghost *ghost)
{
	memset(ghost->areas, 0, ghost->num_areas * sizeof(*ghost->areas));
	ghost->worst = 0;
}
