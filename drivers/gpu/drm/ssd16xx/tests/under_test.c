// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's own sources, from the conversion down to the command sequences.
 * Building them in here needs no exports, and puts recording_bus.c below them.
 */

#include <linux/module.h>

#include "../ssd16xx_chip.c"
#include "../ssd16xx_convert.c"
#include "../ssd16xx_frame.c"
#include "../ssd16xx_gen1.c"
#include "../ssd16xx_gen2.c"
#include "../ssd16xx_ghost.c"
#include "../ssd16xx_lut.c"
#include "../ssd16xx_model.c"
#include "../ssd16xx_panel.c"
#include "../ssd16xx_policy.c"
#include "../ssd16xx_power.c"
#include "../ssd16xx_ram.c"
#include "../ssd16xx_waveform.c"

MODULE_DESCRIPTION("KUnit tests for the SSD16xx driver");
MODULE_LICENSE("GPL");
