// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking turns at the chip, and keeping the record of how they went.
 *
 * Runtime PM only ever puts the chip to sleep. Whoever needs it next wakes it,
 * so that a failure to wake is retried like any other.
 */

#include <linux/device.h>
#include <linux/pm_runtime.h>
#include <linux/sysfs.h>

#include "ssd16xx_refresh.h"

#define FIRST_RETRY_MS		1000
#define LONGEST_RETRY_MS	60000

/* Anyone may read the temperature, so this bounds what they can make the chip do. */
#define READING_AGE_S		10
/* Rather than wait for a refresh, use the reading that it started with. */
#define READING_AGE_BUSY_S	120

void ssd16xx_announce_state(struct ssd16xx_refresh *refresh)
{
	enum ssd16xx_state state = SSD16XX_STATE_IDLE;

	lockdep_assert_held(&refresh->lock);

	if (refresh->fault[0])
		state = SSD16XX_STATE_ERROR;
	else if (refresh->busy)
		state = SSD16XX_STATE_BUSY;

	if (state != refresh->state) {
		WRITE_ONCE(refresh->state, state);
		if (refresh->state_node)
			sysfs_notify_dirent(refresh->state_node);
	}
}

/* End a turn. A failure is logged if it is the first in a row, and a retry is set up. */
static int finish_turn(struct ssd16xx_refresh *refresh)
{
	char fault[SSD16XX_FAULT_SIZE];
	int error = ssd16xx_chip_finish(&refresh->chip, fault);

	if (!error)
		return 0;

	atomic64_inc(&refresh->errors);

	mutex_lock(&refresh->lock);
	if (!refresh->retry_delay_ms)
		dev_err(refresh->dev, "%s\n", fault);
	strscpy(refresh->fault, fault, sizeof(refresh->fault));

	refresh->retry_delay_ms = clamp_t(unsigned int, 2 * refresh->retry_delay_ms,
					  FIRST_RETRY_MS, LONGEST_RETRY_MS);
	refresh->retry_at = ssd16xx_now_ms() + refresh->retry_delay_ms;
	ssd16xx_announce_state(refresh);
	if (refresh->running)
		mod_delayed_work(refresh->queue, &refresh->worker.work, 0);
	mutex_unlock(&refresh->lock);

	return -EIO;
}

/* For the worker. */
struct ssd16xx_chip *ssd16xx_take_chip(struct ssd16xx_refresh *refresh)
{
	pm_runtime_get_sync(refresh->dev);
	mutex_lock(&refresh->chip_lock);

	return &refresh->chip;
}

/* For a process, which can give up waiting, and must not wake a chip that was left asleep. */
struct ssd16xx_chip *ssd16xx_borrow_chip(struct ssd16xx_refresh *refresh)
{
	int ret = -ERESTARTSYS;

	pm_runtime_get_sync(refresh->dev);
	if (!mutex_lock_interruptible(&refresh->chip_lock)) {
		if (READ_ONCE(refresh->running))
			return &refresh->chip;
		mutex_unlock(&refresh->chip_lock);
		ret = -ENODEV;
	}
	pm_runtime_put_autosuspend(refresh->dev);

	return ERR_PTR(ret);
}

/* Returns -EIO if the turn failed. */
int ssd16xx_release_chip(struct ssd16xx_refresh *refresh)
{
	int ret = finish_turn(refresh);

	mutex_unlock(&refresh->chip_lock);
	pm_runtime_put_autosuspend(refresh->dev);

	return ret;
}

void ssd16xx_put_to_sleep(struct ssd16xx_refresh *refresh)
{
	mutex_lock(&refresh->chip_lock);
	ssd16xx_chip_sleep(&refresh->chip);
	finish_turn(refresh);
	mutex_unlock(&refresh->chip_lock);
}

/* For a process. Returns millidegrees Celsius, or SSD16XX_TEMPERATURE_UNKNOWN. */
int ssd16xx_temperature(struct ssd16xx_refresh *refresh)
{
	bool in_use = mutex_is_locked(&refresh->chip_lock);
	struct ssd16xx_thermal *thermal = &refresh->thermal;
	struct ssd16xx_chip *chip = &refresh->chip;
	int millicelsius;

	if (!ssd16xx_thermal_reads_chip(chip))
		return ssd16xx_thermal_from_zone(chip->board);

	/* Leave a failing chip to the worker, which backs off. */
	if (READ_ONCE(refresh->state) == SSD16XX_STATE_ERROR)
		return SSD16XX_TEMPERATURE_UNKNOWN;

	if (ssd16xx_thermal_is_fresh(thermal, in_use ? READING_AGE_BUSY_S : READING_AGE_S))
		return READ_ONCE(chip->millicelsius);

	chip = ssd16xx_borrow_chip(refresh);
	if (IS_ERR(chip))
		return SSD16XX_TEMPERATURE_UNKNOWN;

	ssd16xx_thermal_measure(thermal, chip, READING_AGE_S);
	millicelsius = chip->millicelsius;
	ssd16xx_release_chip(refresh);

	return millicelsius;
}
