// SPDX-License-Identifier: GPL-2.0-only
/* Give the chip a waveform: the file's, else the built-in one, else the OTP's. */

#include <linux/kernel.h>

#include "ssd16xx_chip.h"
#include "ssd16xx_regs.h"

#define ROOM_CELSIUS		25
/* Above this lie the made-up temperatures of the fast waveforms. */
#define MAX_REAL_MILLICELSIUS	70000

static int band_celsius(int millicelsius)
{
	if (millicelsius == SSD16XX_TEMPERATURE_UNKNOWN)
		return ROOM_CELSIUS;

	/* Round down, also below zero. */
	return (millicelsius - (millicelsius < 0 ? 999 : 0)) / 1000;
}

static const struct ssd16xx_file_band *find_band(const struct ssd16xx_chip *chip,
						 enum ssd16xx_refresh_kind kind)
{
	return ssd16xx_waveform_nearest(&chip->board->waveforms, kind,
					band_celsius(chip->millicelsius));
}

/* A full refresh must make do with the nearest band. A partial one can be left out. */
bool ssd16xx_lut_has_partial(const struct ssd16xx_chip *chip)
{
	const struct ssd16xx_file_band *band;

	band = find_band(chip, SSD16XX_REFRESH_PARTIAL);
	if (band)
		return ssd16xx_band_covers(band, band_celsius(chip->millicelsius));

	return chip->panel->flags & SSD16XX_PANEL_PARTIAL;
}

static void write_temperature(struct ssd16xx_chip *chip, int millicelsius)
{
	u16 value = ssd16xx_temperature_encode(millicelsius);
	const u8 data[] = { value >> 8, value };

	ssd16xx_bus_write(&chip->bus, SSD16XX_WRITE_TEMPERATURE, data,
			  chip->model->flags & SSD16XX_WHOLE_DEGREES ? 1 : 2);
}

/* Returns the stages that load the OTP's waveform, and its voltages with it. */
u8 ssd16xx_lut_from_otp(struct ssd16xx_chip *chip, enum ssd16xx_refresh_kind kind)
{
	u8 stages = SSD16XX_LOAD_OTP | (kind == SSD16XX_REFRESH_PARTIAL ? SSD16XX_MODE_2 : 0);

	if (kind == SSD16XX_REFRESH_FAST)
		write_temperature(chip, chip->panel->fast_celsius * 1000);
	else if (chip->board->sensor == SSD16XX_SENSOR_THERMAL_ZONE &&
		 chip->millicelsius != SSD16XX_TEMPERATURE_UNKNOWN)
		write_temperature(chip, min(chip->millicelsius, MAX_REAL_MILLICELSIUS));
	else
		stages |= SSD16XX_READ_SENSOR;

	return stages;
}

static void write_set_registers(struct ssd16xx_chip *chip, const u8 *data)
{
	const struct ssd16xx_command *reg;

	for (reg = chip->model->set_registers; reg && reg->length; reg++) {
		ssd16xx_bus_write(&chip->bus, reg->opcode, data, reg->length);
		data += reg->length;
	}
}

/**
 * ssd16xx_lut_select() - set the chip up for a waveform
 * @chip: the chip, prepared
 * @kind: the kind of refresh
 *
 * Return: the stages that are still to be run, with the display or before it.
 */
u8 ssd16xx_lut_select(struct ssd16xx_chip *chip, enum ssd16xx_refresh_kind kind)
{
	const struct ssd16xx_file_band *band = find_band(chip, kind);
	const struct ssd16xx_model *model = chip->model;
	const struct ssd16xx_builtin *builtin;
	const u8 *lut;

	builtin = kind == SSD16XX_REFRESH_PARTIAL ? &chip->panel->partial : &chip->panel->full;
	lut = band ? band->data : builtin->lut;
	if (lut && lut == chip->lut)
		return 0;
	chip->lut = lut;

	if (lut) {
		if (builtin->registers)
			ssd16xx_chip_send(chip, builtin->registers);
		else
			ssd16xx_chip_run_load(chip,
					      ssd16xx_lut_from_otp(chip, SSD16XX_REFRESH_FULL));

		ssd16xx_bus_write(&chip->bus, SSD16XX_WRITE_LUT, lut, model->lut_size);
		if (band && band->size > model->lut_size)
			write_set_registers(chip, lut + model->lut_size);
	} else if (chip->vcom) {
		/* The load overwrites VCOM, so it cannot wait for the display. */
		ssd16xx_chip_run_load(chip, ssd16xx_lut_from_otp(chip, kind));
	} else {
		return ssd16xx_lut_from_otp(chip, kind);
	}

	if (chip->vcom)
		ssd16xx_bus_command(&chip->bus, SSD16XX_VCOM, chip->vcom);

	return 0;
}
