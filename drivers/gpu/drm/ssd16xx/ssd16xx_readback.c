// SPDX-License-Identifier: GPL-2.0-only
/* Read the chip's registers, and run its own tests. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "ssd16xx_chip.h"
#include "ssd16xx_readback.h"
#include "ssd16xx_regs.h"

#define STATUS_FLAGS		(SSD16XX_STATUS_HV_NOT_READY | SSD16XX_STATUS_VCI_LOW | \
				 SSD16XX_STATUS_BROKEN)
/* The high byte of the temperature register until a sensor has answered. */
#define NO_TEMPERATURE		0x7f
#define SENSE_TIMEOUT_MS	15000
#define MAX_ROW_BYTES		120

static u8 get_status(struct ssd16xx_chip *chip)
{
	u8 status;

	ssd16xx_bus_read(&chip->bus, SSD16XX_READ_STATUS, &status, 1);

	return status;
}

static bool is_genuine(u8 status)
{
	return (status & ~STATUS_FLAGS) == SSD16XX_STATUS_ID;
}

static int wake_for_reading(struct ssd16xx_chip *chip, bool supported)
{
	if (!supported || chip->bus.readback == SSD16XX_READBACK_UNSUPPORTED)
		return -EOPNOTSUPP;
	if (chip->bus.readback != SSD16XX_READBACK_AVAILABLE)
		return -ENXIO;

	ssd16xx_chip_prepare(chip);
	chip->bus.step = "read";

	return 0;
}

/* Many boards cannot pass replies. The status has fixed bits, so it tells a reply from junk. */
static int begin_read(struct ssd16xx_chip *chip, bool supported)
{
	return wake_for_reading(chip, supported) ?: is_genuine(get_status(chip)) ? 0 : -ENODATA;
}

static bool is_gen2(const struct ssd16xx_chip *chip)
{
	return chip->model->generation == SSD16XX_GEN2;
}

static void start_afresh(struct ssd16xx_chip *chip)
{
	ssd16xx_chip_restart(chip);
	ssd16xx_chip_prepare(chip);
	chip->bus.step = "read";
}

/* Only the default of one status bit tells the two chips apart. */
static bool is_ssd1619a(struct ssd16xx_chip *chip)
{
	if (!(chip->panel->flags & SSD16XX_PANEL_MAYBE_SSD1619A))
		return false;

	start_afresh(chip);

	return get_status(chip) & SSD16XX_STATUS_HV_NOT_READY;
}

int ssd16xx_read_status(struct ssd16xx_chip *chip, u8 *reply)
{
	int ret = wake_for_reading(chip, true);

	if (ret)
		return ret;

	*reply = get_status(chip);

	return *reply == 0x00 || *reply == 0xff ? -ENODATA : 1;
}

int ssd16xx_read_options(struct ssd16xx_chip *chip, u8 *reply)
{
	int size, ret = begin_read(chip, chip->model->options_size);

	if (ret)
		return ret;

	size = is_ssd1619a(chip) ? SSD16XX_OPTIONS_SHORT : chip->model->options_size;
	ssd16xx_bus_read(&chip->bus, SSD16XX_READ_OPTIONS, reply, size);

	return size;
}

int ssd16xx_read_user_id(struct ssd16xx_chip *chip, u8 *reply)
{
	int ret = begin_read(chip, chip->model->flags & SSD16XX_HAS_USER_ID);

	if (ret)
		return ret;

	ssd16xx_bus_read(&chip->bus, SSD16XX_READ_USER_ID, reply, SSD16XX_USER_ID_SIZE);

	return SSD16XX_USER_ID_SIZE;
}

static u8 get_vcom(struct ssd16xx_chip *chip)
{
	u8 options[SSD16XX_OPTIONS_VCOM + 1];

	ssd16xx_bus_read(&chip->bus, SSD16XX_READ_OPTIONS, options, sizeof(options));

	return options[SSD16XX_OPTIONS_VCOM];
}

/* A panel with a built-in full waveform may have none in its OTP, and loading that can hang. */
static bool has_otp_waveform(const struct ssd16xx_chip *chip)
{
	return !chip->panel->full.lut;
}

static void load_full_waveform(struct ssd16xx_chip *chip)
{
	u8 stages = ssd16xx_lut_select(chip, SSD16XX_REFRESH_FULL);

	if (stages)
		ssd16xx_chip_run_load(chip, stages);
}

int ssd16xx_read_vcom_otp(struct ssd16xx_chip *chip)
{
	int ret = begin_read(chip, chip->model->options_size);

	if (ret)
		return ret;

	start_afresh(chip);
	if (has_otp_waveform(chip))
		ssd16xx_chip_run_load(chip, ssd16xx_lut_from_otp(chip, SSD16XX_REFRESH_FULL));

	return get_vcom(chip);
}

int ssd16xx_read_vcom_register(struct ssd16xx_chip *chip)
{
	int ret = begin_read(chip, chip->model->options_size);

	if (ret)
		return ret;

	load_full_waveform(chip);

	return get_vcom(chip);
}

static void power_on(struct ssd16xx_chip *chip)
{
	load_full_waveform(chip);
	if (!chip->powered)
		ssd16xx_chip_run(chip, SSD16XX_POWER_ON);
}

int ssd16xx_sense_vcom(struct ssd16xx_chip *chip)
{
	int ret = begin_read(chip, chip->model->options_size);

	if (ret)
		return ret;

	chip->bus.step = "VCOM sensing";
	power_on(chip);
	ssd16xx_bus_command(&chip->bus, SSD16XX_SENSE_DURATION, SSD16XX_SENSE_10_S);
	ssd16xx_bus_command(&chip->bus, SSD16XX_SENSE_VCOM);
	ssd16xx_chip_wait(chip, SENSE_TIMEOUT_MS);
	ret = get_vcom(chip);

	/* The result has replaced the register, and only a reset is sure to undo that. */
	ssd16xx_chip_sleep(chip);

	return ret;
}

int ssd16xx_read_temperature(struct ssd16xx_chip *chip)
{
	u8 reply[2] = {};

	if (begin_read(chip, is_gen2(chip)))
		return SSD16XX_TEMPERATURE_UNKNOWN;

	/* The datasheets list the sensor's stage only together with the load. */
	ssd16xx_chip_run_load(chip, SSD16XX_READ_SENSOR |
				    (has_otp_waveform(chip) ? SSD16XX_LOAD_OTP : 0));
	chip->lut = NULL;

	ssd16xx_bus_read(&chip->bus, SSD16XX_READ_TEMPERATURE, reply,
			 chip->model->flags & SSD16XX_WHOLE_DEGREES ? 1 : 2);
	if (chip->bus.error || reply[0] == NO_TEMPERATURE)
		return SSD16XX_TEMPERATURE_UNKNOWN;

	return ssd16xx_temperature_decode(reply[0] << 8 | reply[1]);
}

int ssd16xx_test_wiring(struct ssd16xx_chip *chip)
{
	ssd16xx_chip_restart(chip);

	return 0;
}

int ssd16xx_test_status(struct ssd16xx_chip *chip)
{
	u8 status;
	int ret = ssd16xx_read_status(chip, &status);

	if (ret < 0)
		return ret;

	return is_genuine(status) ? 0 : -EREMOTEIO;
}

/* Run one of the chip's detections. @parameter may be NULL. */
static int detect(struct ssd16xx_chip *chip, u8 opcode, const u8 *parameter, u8 fault_flag)
{
	u8 status;

	chip->bus.step = "self-test";
	power_on(chip);
	ssd16xx_bus_write(&chip->bus, opcode, parameter, parameter ? 1 : 0);
	ssd16xx_chip_wait(chip, SSD16XX_STEP_TIMEOUT_MS);
	status = get_status(chip);
	ssd16xx_chip_power_off(chip);

	return status & fault_flag ? -EREMOTEIO : 0;
}

int ssd16xx_test_supply(struct ssd16xx_chip *chip)
{
	static const u8 level = SSD16XX_VCI_2V3;

	return begin_read(chip, is_gen2(chip)) ?:
	       detect(chip, SSD16XX_DETECT_VCI, &level, SSD16XX_STATUS_VCI_LOW);
}

int ssd16xx_test_high_voltage(struct ssd16xx_chip *chip)
{
	static const u8 tries = SSD16XX_DETECT_HV_ONCE;
	int ret = begin_read(chip, is_gen2(chip));
	bool has_parameter;

	if (ret)
		return ret;

	has_parameter = chip->model->flags & SSD16XX_DETECT_HV_HAS_PARAMETER && !is_ssd1619a(chip);

	return detect(chip, SSD16XX_DETECT_HV, has_parameter ? &tries : NULL,
		      SSD16XX_STATUS_HV_NOT_READY);
}

int ssd16xx_test_panel_break(struct ssd16xx_chip *chip)
{
	return begin_read(chip, chip->model->flags & SSD16XX_HAS_BREAK_TEST) ?:
	       detect(chip, SSD16XX_DETECT_BREAK, NULL, SSD16XX_STATUS_BROKEN);
}

static const u8 plane_opcodes[] = { SSD16XX_WRITE_RAM, SSD16XX_WRITE_SECOND_RAM };

/*
 * Write a pattern to one row of a plane, or read the row and compare. Every row
 * and plane has its own, so that a wrong address shows as well as a wrong bit.
 */
static bool pattern_row(struct ssd16xx_chip *chip, unsigned int plane, unsigned int y, u8 invert,
			bool verify)
{
	unsigned int x, size = DIV_ROUND_UP(chip->panel->width, 8);
	struct drm_rect window = DRM_RECT_INIT(0, y, size, 1);
	u8 pattern[MAX_ROW_BYTES], reply[1 + MAX_ROW_BYTES];

	for (x = 0; x < size; x++)
		pattern[x] = (x * 37 + y * 11 + y / 256 + plane * 101) ^ invert;

	ssd16xx_ram_seek(chip, &window);
	if (!verify) {
		ssd16xx_bus_write(&chip->bus, plane_opcodes[plane], pattern, size);
		return true;
	}

	/* The first byte of the reply is a dummy. */
	ssd16xx_bus_command(&chip->bus, SSD16XX_SELECT_READ_RAM, plane);
	ssd16xx_bus_read(&chip->bus, SSD16XX_READ_RAM, reply, 1 + size);

	return !memcmp(reply + 1, pattern, size);
}

static bool pattern_pass(struct ssd16xx_chip *chip, u8 invert, bool verify)
{
	unsigned int plane, y;

	for (plane = 0; plane < ARRAY_SIZE(plane_opcodes); plane++)
		for (y = 0; y < chip->panel->height; y++)
			if (!pattern_row(chip, plane, y, invert, verify))
				return false;

	return true;
}

static bool ram_keeps_pattern(struct ssd16xx_chip *chip, u8 invert)
{
	return pattern_pass(chip, invert, false) && pattern_pass(chip, invert, true);
}

int ssd16xx_test_ram(struct ssd16xx_chip *chip)
{
	int ret = begin_read(chip, is_gen2(chip));

	if (ret)
		return ret;

	/* This puts the planes in their first order, and ends any burst's high voltage. */
	start_afresh(chip);

	return ram_keeps_pattern(chip, 0x00) && ram_keeps_pattern(chip, 0xff) ? 0 : -EREMOTEIO;
}
