/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Command sequences that read the chip. Each returns one of the errors listed
 * under "readback" in the sysfs documentation, or its result. That result is
 * void if ssd16xx_chip_finish() then reports a failure.
 */

#ifndef SSD16XX_READBACK_H
#define SSD16XX_READBACK_H

#include <linux/types.h>

struct ssd16xx_chip;

#define SSD16XX_MAX_REPLY	11

/* These return the length of the reply. */
int ssd16xx_read_status(struct ssd16xx_chip *chip, u8 *reply);
int ssd16xx_read_options(struct ssd16xx_chip *chip, u8 *reply);
int ssd16xx_read_user_id(struct ssd16xx_chip *chip, u8 *reply);

/* These return a VCOM code. Where VCOM comes with the waveform, it is the present one's. */
int ssd16xx_read_vcom_otp(struct ssd16xx_chip *chip);
int ssd16xx_read_vcom_register(struct ssd16xx_chip *chip);
int ssd16xx_sense_vcom(struct ssd16xx_chip *chip);

/* Returns millidegrees Celsius, or SSD16XX_TEMPERATURE_UNKNOWN for any error. */
int ssd16xx_read_temperature(struct ssd16xx_chip *chip);

/* These return 0 for a pass and -EREMOTEIO for a bad answer. */
int ssd16xx_test_wiring(struct ssd16xx_chip *chip);
int ssd16xx_test_status(struct ssd16xx_chip *chip);
int ssd16xx_test_supply(struct ssd16xx_chip *chip);
int ssd16xx_test_high_voltage(struct ssd16xx_chip *chip);
int ssd16xx_test_ram(struct ssd16xx_chip *chip);
int ssd16xx_test_panel_break(struct ssd16xx_chip *chip);

#endif
