// SPDX-License-Identifier: GPL-2.0-only
/* The chip's power states: waking, high voltage, sleep, and the way out of a failure. */

#include <linux/delay.h>
#include <linux/string.h>

#include "ssd16xx_chip.h"
#include "ssd16xx_regs.h"

/* No datasheet says how soon BUSY rises. Libraries allow 1 or 2 ms. */
#define RISE_MS			2
/* Where it must rise, give it far longer before calling that a fault. */
#define MUST_RISE_MS		100
/* The SSD1608 may not signal its software reset on BUSY. */
#define SW_RESET_US		10000

/* Twice the longest refreshes that have been measured, since cold ones are slower. */
#define MONO_TIMEOUT_MS		15000
#define COLOUR_TIMEOUT_MS	60000

static void wait_until_idle(struct ssd16xx_chip *chip, unsigned int timeout_ms)
{
	if (!ssd16xx_bus_busy_falls(&chip->bus, timeout_ms))
		ssd16xx_bus_fail(&chip->bus, -ETIMEDOUT,
				 "BUSY stays high; check the BUSY wire, the flex cable and the supply");
}

/*
 * Three-colour glass that is bound as its black/white sibling overruns the
 * shorter deadline. Cutting every retry short would load it with charge, so
 * after one overrun the longer deadline applies.
 */
static void wait_for_glass(struct ssd16xx_chip *chip)
{
	bool be_patient = chip->panel->flags & SSD16XX_PANEL_RED || chip->was_slow;
	struct ssd16xx_bus *bus = &chip->bus;

	if (bus->error)
		return;

	chip->was_slow = !ssd16xx_bus_busy_falls(bus, MONO_TIMEOUT_MS);
	if (chip->was_slow &&
	    !(be_patient && ssd16xx_bus_busy_falls(bus, COLOUR_TIMEOUT_MS - MONO_TIMEOUT_MS)))
		ssd16xx_bus_fail(bus, -ETIMEDOUT,
				 "BUSY stays high; check the BUSY wire, the supply, and that compatible names this panel");
}

/* Wait for the last command, which may be over too soon to show on BUSY. */
void ssd16xx_chip_wait(struct ssd16xx_chip *chip, unsigned int timeout_ms)
{
	ssd16xx_bus_busy_rises(&chip->bus, RISE_MS);
	wait_until_idle(chip, timeout_ms);
}

static void activate(struct ssd16xx_chip *chip, u8 stages)
{
	/* Never rely on this register: its default loads the OTP, and a blank one hangs. */
	ssd16xx_bus_command(&chip->bus, SSD16XX_STAGES, stages);
	ssd16xx_bus_command(&chip->bus, SSD16XX_ACTIVATE);
}

/* Run stages that drive the glass or switch high voltage. Both take long enough to be seen. */
void ssd16xx_chip_run(struct ssd16xx_chip *chip, u8 stages)
{
	activate(chip, stages);
	if (!ssd16xx_bus_busy_rises(&chip->bus, MUST_RISE_MS))
		ssd16xx_bus_fail(&chip->bus, -ENODEV,
				 "the panel never went busy; check its cable, its supply, and the BUSY and D/C wires (dc-gpios)");
	if (stages & SSD16XX_DISPLAY)
		wait_for_glass(chip);
	else
		wait_until_idle(chip, SSD16XX_STEP_TIMEOUT_MS);
	chip->powered = !(stages & SSD16XX_ANALOG_OFF);
}

/* Read the sensor or load from the OTP, and leave high voltage as it is. */
void ssd16xx_chip_run_load(struct ssd16xx_chip *chip, u8 stages)
{
	activate(chip, stages | SSD16XX_CLOCK_ON |
		       (chip->powered ? SSD16XX_ANALOG_ON : SSD16XX_CLOCK_OFF));
	ssd16xx_chip_wait(chip, SSD16XX_STEP_TIMEOUT_MS);
}

/*
 * If data reached the chip as commands, ordinary parameters and pixels would
 * program its OTP. So first send, as data, two bytes that would hold BUSY high
 * if they were commands: a healthy chip cannot fail that. The gentler one goes
 * first. They land in a register that is written again before every use, and no
 * byte here is an OTP command, even if 9-bit words are read as bytes.
 */
static void prove_data_is_data(struct ssd16xx_chip *chip)
{
	static const u8 decoys[] = { SSD16XX_SW_RESET, SSD16XX_ACTIVATE };
	struct ssd16xx_bus *bus = &chip->bus;
	unsigned int i;

	bus->step = "wiring check";
	for (i = 0; i < ARRAY_SIZE(decoys); i++) {
		ssd16xx_bus_command(bus, SSD16XX_STAGES, decoys[i]);
		if (ssd16xx_bus_busy_rises(bus, RISE_MS) && !ssd16xx_bus_busy_falls(bus, 0))
			ssd16xx_bus_fail(bus, -EPROTO,
					 "the chip takes data for commands; check the D/C wire and dc-gpios");
	}
}

/* Returns whether the chip was heard from. */
static bool reset(struct ssd16xx_chip *chip)
{
	struct ssd16xx_bus *bus = &chip->bus;
	bool answered;

	atomic64_inc(&chip->wakeups);
	chip->awake = true;

	bus->step = "reset";
	ssd16xx_bus_supply(bus, true);
	ssd16xx_bus_reset(bus);
	if (!ssd16xx_bus_busy_falls(bus, SSD16XX_STEP_TIMEOUT_MS))
		ssd16xx_bus_fail(bus, -ETIMEDOUT,
				 "BUSY stays high; check the BUSY and RES# wires, or this is the wrong model (UltraChip panels idle high)");

	ssd16xx_bus_command(bus, SSD16XX_SW_RESET);
	answered = ssd16xx_bus_busy_rises(bus, RISE_MS);
	fsleep(SW_RESET_US);
	wait_until_idle(chip, SSD16XX_STEP_TIMEOUT_MS);

	return answered;
}

/* A clock never lets the chip sleep, so D/C is checked even if it is awake already. */
void ssd16xx_chip_wake(struct ssd16xx_chip *chip)
{
	bool answered = true;

	if (chip->bus.error)
		return;

	if (chip->awake) {
		/* A BUSY that is high already must not be blamed on D/C. */
		chip->bus.step = "wiring check";
		wait_until_idle(chip, SSD16XX_STEP_TIMEOUT_MS);
	} else {
		answered = reset(chip);
	}
	prove_data_is_data(chip);

	/* Silence so far proves nothing. Every chip is busy while its booster starts. */
	if (!answered)
		ssd16xx_chip_run(chip, SSD16XX_POWER_ON | SSD16XX_POWER_OFF);

	chip->proved = !chip->bus.error;
}

void ssd16xx_chip_power_off(struct ssd16xx_chip *chip)
{
	if (!chip->powered)
		return;

	chip->bus.step = "power off";
	ssd16xx_chip_run(chip, chip->model->power_off);
}

/* Which bank is which is not documented after a reset, so RAM counts as lost even if it is kept. */
static void forget(struct ssd16xx_chip *chip)
{
	chip->proved = false;
	chip->awake = false;
	chip->powered = false;
	chip->ram_valid = false;
}

void ssd16xx_chip_restart(struct ssd16xx_chip *chip)
{
	ssd16xx_chip_power_off(chip);
	forget(chip);
	ssd16xx_chip_wake(chip);
}

void ssd16xx_chip_sleep(struct ssd16xx_chip *chip)
{
	if (!chip->awake)
		return;

	ssd16xx_chip_power_off(chip);

	/* BUSY stays high from here until the next reset. */
	chip->bus.step = "sleep";
	ssd16xx_bus_command(&chip->bus, SSD16XX_DEEP_SLEEP, chip->model->sleep_mode);
	if (chip->bus.error)
		return;

	ssd16xx_bus_supply(&chip->bus, false);
	forget(chip);
}

/* After a failed transfer the chip is healthy, and may be refreshing. Let it end in order. */
static bool wind_down(struct ssd16xx_chip *chip)
{
	struct ssd16xx_bus *bus = &chip->bus;

	ssd16xx_bus_busy_rises(bus, RISE_MS);
	wait_for_glass(chip);
	if (!chip->proved)
		return false;

	activate(chip, chip->model->power_off);
	ssd16xx_chip_wait(chip, SSD16XX_STEP_TIMEOUT_MS);
	ssd16xx_bus_command(bus, SSD16XX_DEEP_SLEEP, chip->model->sleep_mode);

	return !bus->error;
}

/**
 * ssd16xx_chip_finish() - end a run of sequences
 * @chip: the chip
 * @fault: gets the step that failed and its likely cause
 *
 * After a failure, high voltage and the supply are off. The next sequence starts
 * from a power cycle if the board can make one, and from a reset otherwise.
 *
 * Return: 0, or the first error.
 */
int ssd16xx_chip_finish(struct ssd16xx_chip *chip, char fault[SSD16XX_FAULT_SIZE])
{
	struct ssd16xx_bus *bus = &chip->bus;
	bool chip_is_healthy = bus->transfer_failed;
	int error = ssd16xx_bus_take_error(bus);

	if (!error)
		return 0;

	strscpy(fault, bus->fault, SSD16XX_FAULT_SIZE);

	if (!chip_is_healthy || !wind_down(chip))
		ssd16xx_bus_reset(bus);
	ssd16xx_bus_supply(bus, false);
	ssd16xx_bus_take_error(bus);

	forget(chip);

	return error;
}
