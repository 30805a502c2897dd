// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SSD1608 and SSD1673.
 *
 * They compare two banks, of which only the new one can be written, and the
 * banks change roles after every refresh. No datasheet says so, but Waveshare
 * documents it and GxEPD2 and Zephyr rely on it.
 */

#include "ssd16xx_chip.h"
#include "ssd16xx_regs.h"

/* With two chips, only whole frames are known to work on glass. */
static bool takes_windows(const struct ssd16xx_chip *chip)
{
	return !(chip->panel->flags & SSD16XX_PANEL_TWO_CHIPS);
}

/* The border goes from its colour to the same, which the partial tables leave undriven. */
static void gen1_set_mode(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	u8 border = chip->panel->white_border;

	if (update->border == SSD16XX_BORDER_BLACK)
		border &= ~SSD16XX_BORDER_LUT_MASK;
	ssd16xx_bus_command(&chip->bus, SSD16XX_BORDER, border);
}

static const struct ssd16xx_changes *gen1_windows(const struct ssd16xx_chip *chip,
						  const struct ssd16xx_update *update)
{
	if (update->kind != SSD16XX_REFRESH_PARTIAL || !takes_windows(chip))
		return NULL;

	return update->changes;
}

static void gen1_load(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	const struct ssd16xx_changes *windows = gen1_windows(chip, update);

	ssd16xx_ram_write(chip, SSD16XX_WRITE_RAM, update->frame, SSD16XX_PLANE_WHITE, windows);
	if (windows)
		ssd16xx_ram_restore_window(chip);
}

/* The writable bank now has the frame before, which would come back outside the next windows. */
static void gen1_settle(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	if (takes_windows(chip))
		ssd16xx_ram_write(chip, SSD16XX_WRITE_RAM, update->frame, SSD16XX_PLANE_WHITE,
				  gen1_windows(chip, update));
}

const struct ssd16xx_generation_ops ssd16xx_gen1_ops = {
	.nop = SSD16XX_GEN1_NOP,
	.set_mode = gen1_set_mode,
	.load = gen1_load,
	.settle = gen1_settle,
};
