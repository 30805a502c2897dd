// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SSD1619A, SSD1675A, SSD1677 and SSD168x.
 *
 * Their second plane is red on three-colour glass, and the old picture on
 * black/white glass. Whether a partial refresh exchanges the planes is set in
 * the OTP and differs between batches, so nothing here depends on it: between
 * refreshes both planes hold what the glass shows.
 */

#include "ssd16xx_chip.h"
#include "ssd16xx_regs.h"

static u8 gen2_border(const struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	u8 white = chip->panel->white_border;

	if (update->kind == SSD16XX_REFRESH_PARTIAL && chip->model->flags & SSD16XX_HAS_MODE_2)
		return SSD16XX_BORDER_AT_VCOM;
	if (update->border == SSD16XX_BORDER_WHITE)
		return white;

	return (white & ~SSD16XX_BORDER_LUT_MASK) |
	       (update->border == SSD16XX_BORDER_RED ? SSD16XX_BORDER_LUT_RED :
						       SSD16XX_BORDER_LUT_BLACK);
}

static void gen2_set_mode(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	unsigned int flags = chip->panel->flags;

	ssd16xx_bus_command(&chip->bus, SSD16XX_BORDER, gen2_border(chip, update));

	if (flags & SSD16XX_PANEL_160_SOURCES)
		ssd16xx_bus_command(&chip->bus, SSD16XX_RAM_OPTIONS, 0,
				    chip->board->has_source_offset ? 0 : SSD16XX_160_SOURCES);
	else if (chip->model->flags & SSD16XX_FULL_MEANS_COLOUR && !(flags & SSD16XX_PANEL_RED))
		ssd16xx_bus_command(&chip->bus, SSD16XX_RAM_OPTIONS,
				    update->kind == SSD16XX_REFRESH_PARTIAL ?
				    0 : SSD16XX_SECOND_PLANE_AS_ZERO, 0);
}

static void gen2_write_both(struct ssd16xx_chip *chip, const struct ssd16xx_frame *frame,
			    const struct ssd16xx_changes *windows)
{
	ssd16xx_ram_write(chip, SSD16XX_WRITE_SECOND_RAM, frame,
			  frame->planes > 1 ? SSD16XX_PLANE_RED : SSD16XX_PLANE_WHITE, windows);
	ssd16xx_ram_write(chip, SSD16XX_WRITE_RAM, frame, SSD16XX_PLANE_WHITE, windows);
}

static void gen2_load(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	const struct ssd16xx_changes *windows = chip->ram_valid ? update->changes : NULL;

	if (update->kind == SSD16XX_REFRESH_PARTIAL) {
		if (!windows)
			ssd16xx_ram_write(chip, SSD16XX_WRITE_SECOND_RAM, update->glass,
					  SSD16XX_PLANE_WHITE, NULL);
		ssd16xx_ram_write(chip, SSD16XX_WRITE_RAM, update->frame, SSD16XX_PLANE_WHITE,
				  windows);
	} else {
		/* On black/white glass a full refresh is the cure for everything, RAM included. */
		if (update->frame->planes == 1)
			windows = NULL;
		gen2_write_both(chip, update->frame, windows);
	}

	if (windows)
		ssd16xx_ram_restore_window(chip);
}

static void gen2_settle(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	if (update->kind == SSD16XX_REFRESH_PARTIAL)
		gen2_write_both(chip, update->frame, update->changes);
}

const struct ssd16xx_generation_ops ssd16xx_gen2_ops = {
	.nop = SSD16XX_GEN2_NOP,
	.can_write_old = true,
	.set_mode = gen2_set_mode,
	.load = gen2_load,
	.settle = gen2_settle,
};
