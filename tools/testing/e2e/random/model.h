/* SPDX-License-Identifier: GPL-2.0-only */
/* The reference: what the glass must show once the driver is idle. */

#ifndef RANDOM_MODEL_H
#define RANDOM_MODEL_H

#include "panel.h"

#define COLOUR_BLACK	0x000000
#define COLOUR_WHITE	0xffffff
#define COLOUR_RED	0xff0000

struct model {
	struct panel panel;
	int threshold;
	bool dither, invert;

	/* The pixels on display, or NULL if only the glass has the picture */
	const __u32 *source;
	int stride;

	__u8 *wanted;	/* before inversion */
	__u8 *seen;
};

void model_init(struct model *model);
void model_default_settings(struct model *model);
void model_convert(struct model *model);
void model_check(struct model *model);

#endif
