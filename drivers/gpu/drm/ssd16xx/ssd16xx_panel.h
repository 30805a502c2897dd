/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What sets one panel apart from another.
 * This file and its source are also built into epdctl.
 */

#ifndef SSD16XX_PANEL_H
#define SSD16XX_PANEL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "ssd16xx_model.h"

#define SSD16XX_PANEL_RED		BIT(0)
#define SSD16XX_PANEL_PARTIAL		BIT(1)
/* Two controllers, each with half of every row. */
#define SSD16XX_PANEL_TWO_CHIPS		BIT(2)
/* The top row is the last one in RAM. */
#define SSD16XX_PANEL_GATES_REVERSED	BIT(3)
/* Unless the board gives a source offset, RAM column 0 is made source 8. */
#define SSD16XX_PANEL_160_SOURCES	BIT(4)
/* May hold an SSD1619A in place of its SSD1683. */
#define SSD16XX_PANEL_MAYBE_SSD1619A	BIT(5)

/**
 * struct ssd16xx_builtin - a waveform that the OTP lacks
 * @lut: the table, of the model's lut_size; NULL to use the OTP's waveform
 * @registers: voltages and timing that go with it; NULL to use the OTP's
 */
struct ssd16xx_builtin {
	const u8 *lut;
	const struct ssd16xx_command *registers;
};

/**
 * struct ssd16xx_panel - one panel
 * @compatible: its name in the device tree
 * @model: its controller
 * @flags: the bits above
 * @width: pixels along a gate line
 * @height: gate lines with pixels
 * @width_mm: the active area
 * @height_mm: the active area
 * @gates: gate lines to scan, if more than @height
 * @scan: the gate scan order
 * @max_hz: a clock limit below the model's, or 0
 * @max_celsius: the top of the rated range, which starts at 0; 0 for the usual 50
 * @fast_celsius: the made-up temperature of the OTP's fast waveform, or 0
 * @white_border: the border register for a full refresh
 * @init: other registers to write after a reset
 * @full: the waveform for a full refresh
 * @partial: the waveform for a partial refresh
 */
struct ssd16xx_panel {
	const char *compatible;
	const struct ssd16xx_model *model;
	unsigned int flags;
	u16 width, height;
	u8 width_mm, height_mm;
	u16 gates;
	u8 scan;
	u32 max_hz;
	u8 max_celsius;
	u8 fast_celsius;
	u8 white_border;
	const struct ssd16xx_command *init;
	struct ssd16xx_builtin full, partial;
};

/* Ends with a NULL compatible. */
extern const struct ssd16xx_panel ssd16xx_panels[];

#endif
