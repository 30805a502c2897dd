// SPDX-License-Identifier: GPL-2.0-only
/* Address the chip's RAM and write to it. Windows are a frame's: X counts bytes. */

#include <linux/kernel.h>

#include "ssd16xx_chip.h"
#include "ssd16xx_regs.h"

/* Write one address, or with @count of 2 a range. */
static void write_addresses(struct ssd16xx_chip *chip, u8 opcode, const u16 *addresses,
			    unsigned int count, bool wide)
{
	unsigned int i, size = 0;
	u8 data[4];

	for (i = 0; i < count; i++) {
		data[size++] = addresses[i];
		if (wide)
			data[size++] = addresses[i] >> 8;
	}
	ssd16xx_bus_write(&chip->bus, opcode, data, size);
}

static void set_window(struct ssd16xx_chip *chip, const struct drm_rect *window, bool seek)
{
	bool in_pixels = chip->model->flags & SSD16XX_X_IN_PIXELS;
	bool wide_y = !(chip->model->flags & SSD16XX_ONE_BYTE_Y);
	unsigned int offset = chip->board->source_offset;
	u16 x[] = { offset + window->x1 * 8, offset + window->x2 * 8 - 1 };
	u16 y[] = { window->y1, window->y2 - 1 };
	unsigned int i;

	for (i = 0; i < 2; i++) {
		if (!in_pixels)
			x[i] /= 8;
		if (chip->panel->flags & SSD16XX_PANEL_GATES_REVERSED)
			y[i] = chip->panel->height - 1 - y[i];
	}

	write_addresses(chip, SSD16XX_X_WINDOW, x, 2, in_pixels);
	write_addresses(chip, SSD16XX_Y_WINDOW, y, 2, wide_y);
	if (seek) {
		write_addresses(chip, SSD16XX_X_COUNTER, x, 1, in_pixels);
		write_addresses(chip, SSD16XX_Y_COUNTER, y, 1, wide_y);
	}
}

/* All of the glass that one chip drives. */
static struct drm_rect whole_window(const struct ssd16xx_chip *chip)
{
	unsigned int chips = chip->panel->flags & SSD16XX_PANEL_TWO_CHIPS ? 2 : 1;

	return DRM_RECT_INIT(0, 0, DIV_ROUND_UP(chip->panel->width, 8) / chips,
			     chip->panel->height);
}

/* Set a window and put the address counter at its start. */
void ssd16xx_ram_seek(struct ssd16xx_chip *chip, const struct drm_rect *window)
{
	set_window(chip, window, true);
}

/* The window should not limit a refresh, but real glass has shown noise with a small one. */
void ssd16xx_ram_restore_window(struct ssd16xx_chip *chip)
{
	struct drm_rect whole = whole_window(chip);

	set_window(chip, &whole, false);
}

static void write_window(struct ssd16xx_chip *chip, u8 opcode, const u8 *plane, size_t stride,
			 const struct drm_rect *window)
{
	ssd16xx_ram_seek(chip, window);
	ssd16xx_bus_write_rows(&chip->bus, opcode, plane + window->y1 * stride + window->x1,
			       drm_rect_width(window), drm_rect_height(window), stride);
}

/* Write the changed parts of a plane, or without @changes all of it. */
void ssd16xx_ram_write(struct ssd16xx_chip *chip, u8 opcode, const struct ssd16xx_frame *frame,
		       enum ssd16xx_plane plane, const struct ssd16xx_changes *changes)
{
	const u8 *data = ssd16xx_frame_row(frame, plane, 0);
	struct drm_rect whole = whole_window(chip);
	unsigned int i;

	if (changes) {
		for (i = 0; i < changes->count; i++)
			write_window(chip, opcode, data, frame->stride, &changes->windows[i]);
		return;
	}

	/*
	 * A Raspberry Pi 5 cannot clock with the first select off. So both chips
	 * get the right half, and then the first gets the left half over it.
	 */
	if (chip->panel->flags & SSD16XX_PANEL_TWO_CHIPS) {
		write_window(chip, opcode, data + whole.x2, frame->stride, &whole);
		chip->bus.first_chip_only = true;
	}
	write_window(chip, opcode, data, frame->stride, &whole);
	chip->bus.first_chip_only = false;
}
