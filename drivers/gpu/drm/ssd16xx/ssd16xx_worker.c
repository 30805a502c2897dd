// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker. Each run looks at the newest frame, does the one thing that is
 * due, and queues itself for the next. It works everything out afresh, so an
 * extra run does no harm, and any number of commits merge into one refresh.
 */

#include <linux/device.h>
#include <linux/pm_runtime.h>

#include "ssd16xx_refresh.h"
#include "ssd16xx_trace.h"

/* With the slowest power-off, of 0.27 s, high voltage is gone within 2 s. */
#define BURST_GAP_MS		1500
#define BURST_READING_AGE_S	60
#define LONGEST_NAP_MS		(60 * 60 * MSEC_PER_SEC)

/* Take in what has changed. Returns the earliest time at which the chip may be tried. */
static s64 look(struct ssd16xx_refresh *refresh)
{
	struct ssd16xx_worker *worker = &refresh->worker;
	struct ssd16xx_facts *facts = &worker->facts;
	bool has_frame, news;
	s64 retry_at;

	mutex_lock(&refresh->lock);
	has_frame = refresh->has_frame;
	news = refresh->news && has_frame;
	if (news)
		memcpy(worker->next.data, refresh->pending.data, ssd16xx_frame_size(&worker->next));
	worker->settings = refresh->settings;
	worker->forced |= refresh->force;
	if (refresh->fault[0]) {
		/* Every failure ends with high voltage off. */
		worker->power_off_at = SSD16XX_NEVER;
		worker->greeted = false;
	}
	retry_at = refresh->retry_at;
	refresh->news = false;
	refresh->force = false;
	mutex_unlock(&refresh->lock);

	if (news) {
		ssd16xx_frame_compare(&worker->glass, &worker->next, &worker->changes);
		facts->ghost_in_change = ssd16xx_ghost_mark(&worker->ghost, &worker->glass,
							    &worker->next, &worker->changes);
	}

	facts->changed = worker->changes.count;
	facts->needs_full = has_frame && (worker->forced || !worker->glass_known ||
					  worker->settings.border != worker->glass_border);
	facts->ghost_anywhere = worker->ghost.worst;

	return retry_at;
}

static bool owes_a_frame(const struct ssd16xx_worker *worker)
{
	return worker->facts.changed || worker->facts.needs_full;
}

/*
 * End the worker's turn at the chip. Only a turn that @ends_trouble resets the
 * delay between retries: otherwise a panel that refreshes and then fails to
 * power off would be refreshed every few seconds for good.
 */
static int end_turn(struct ssd16xx_refresh *refresh, bool ends_trouble)
{
	/* Before the release, so that it cannot wipe out another turn's failure. */
	if (!refresh->chip.bus.error) {
		refresh->worker.greeted = true;
		mutex_lock(&refresh->lock);
		refresh->fault[0] = '\0';
		if (ends_trouble)
			refresh->retry_delay_ms = 0;
		mutex_unlock(&refresh->lock);
	}

	pm_runtime_mark_last_busy(refresh->dev);

	return ssd16xx_release_chip(refresh);
}

static void record_refresh(struct ssd16xx_refresh *refresh, enum ssd16xx_refresh_kind kind)
{
	struct ssd16xx_worker *worker = &refresh->worker;

	memcpy(worker->glass.data, worker->next.data, ssd16xx_frame_size(&worker->glass));
	worker->glass_border = worker->settings.border;
	worker->changes.count = 0;
	worker->forced = false;

	worker->facts.last_refresh = ssd16xx_now_ms();
	if (kind == SSD16XX_REFRESH_FULL)
		worker->facts.last_full = worker->facts.last_refresh;

	if (kind == SSD16XX_REFRESH_PARTIAL)
		ssd16xx_ghost_count_marked(&worker->ghost);
	else
		ssd16xx_ghost_clear(&worker->ghost);

	atomic64_inc(&refresh->refreshes[kind]);
}

static void show_frame(struct ssd16xx_refresh *refresh)
{
	struct ssd16xx_chip *chip = ssd16xx_take_chip(refresh);
	struct ssd16xx_worker *worker = &refresh->worker;
	struct ssd16xx_facts *facts = &worker->facts;
	struct ssd16xx_update update = {
		.frame = &worker->next,
		.glass = &worker->glass,
		.changes = facts->changed && !facts->needs_full ? &worker->changes : NULL,
		.border = worker->settings.border,
	};
	s64 start = ssd16xx_now_ms();
	int ret;

	/* The user may have seen something wrong, so trust nothing that the chip holds. */
	if (worker->forced)
		ssd16xx_chip_restart(chip);

	ssd16xx_thermal_measure(&refresh->thermal, chip, chip->powered ? BURST_READING_AGE_S : 0);
	facts->millicelsius = chip->millicelsius;
	facts->out_of_range = ssd16xx_thermal_out_of_range(&refresh->thermal, chip);
	facts->can_partial = ssd16xx_chip_can_partial(chip);
	update.kind = ssd16xx_policy_kind(&worker->settings.policy, facts, start);

	ssd16xx_chip_refresh(chip, &update);
	worker->power_off_at = chip->powered ? ssd16xx_now_ms() + BURST_GAP_MS : SSD16XX_NEVER;

	ret = end_turn(refresh, !chip->powered || update.kind == SSD16XX_REFRESH_PARTIAL);
	trace_ssd16xx_refresh(refresh->dev, update.kind, worker->changes.count,
			      ssd16xx_now_ms() - start, ret);

	worker->glass_known = !ret;
	if (!ret)
		record_refresh(refresh, update.kind);
}

/* With no frame to show, still tell the user of bad wiring, and of its repair. */
static void greet(struct ssd16xx_refresh *refresh)
{
	ssd16xx_chip_wake(ssd16xx_take_chip(refresh));
	end_turn(refresh, !owes_a_frame(&refresh->worker));
}

static void end_burst(struct ssd16xx_refresh *refresh)
{
	refresh->worker.power_off_at = SSD16XX_NEVER;
	ssd16xx_chip_power_off(ssd16xx_take_chip(refresh));

	/* A chip that is silent now may have died in the refresh, which also ends BUSY. */
	if (end_turn(refresh, true))
		refresh->worker.glass_known = false;
}

static void set_busy(struct ssd16xx_refresh *refresh, bool busy)
{
	mutex_lock(&refresh->lock);
	refresh->busy = busy || refresh->news;
	ssd16xx_announce_state(refresh);
	mutex_unlock(&refresh->lock);
}

static void run_again_at(struct ssd16xx_refresh *refresh, s64 time)
{
	unsigned int ms = clamp_t(s64, time - ssd16xx_now_ms(), 0, LONGEST_NAP_MS);

	/* A timer can be an eighth late. Waking early costs only another look. */
	mutex_lock(&refresh->lock);
	if (refresh->running && time != SSD16XX_NEVER)
		queue_delayed_work(refresh->queue, &refresh->worker.work,
				   msecs_to_jiffies(ms - ms / 8));
	mutex_unlock(&refresh->lock);
}

static void run(struct work_struct *work)
{
	struct ssd16xx_refresh *refresh = container_of(work, typeof(*refresh), worker.work.work);
	struct ssd16xx_worker *worker = &refresh->worker;
	s64 retry_at = look(refresh);
	s64 show_at = max(retry_at, ssd16xx_policy_when(&worker->settings.policy, &worker->facts));
	s64 greet_at = worker->greeted ? SSD16XX_NEVER : retry_at;
	s64 now = ssd16xx_now_ms();
	s64 next = now;

	set_busy(refresh, owes_a_frame(worker) || !worker->greeted || now >= show_at);

	if (now >= show_at)
		show_frame(refresh);
	else if (now >= greet_at)
		greet(refresh);
	else if (now >= worker->power_off_at)
		end_burst(refresh);
	else
		next = min3(show_at, greet_at, worker->power_off_at);

	run_again_at(refresh, next);
}

/* With the worker stopped: one last try at the newest frame, whatever the delays say. */
void ssd16xx_worker_finish(struct ssd16xx_refresh *refresh)
{
	look(refresh);
	if (owes_a_frame(&refresh->worker))
		show_frame(refresh);
	refresh->worker.power_off_at = SSD16XX_NEVER;
}

void ssd16xx_worker_init(struct ssd16xx_refresh *refresh)
{
	struct ssd16xx_worker *worker = &refresh->worker;

	INIT_DELAYED_WORK(&worker->work, run);
	worker->facts.last_refresh = SSD16XX_NEVER;
	worker->facts.last_full = SSD16XX_NEVER;
	worker->power_off_at = SSD16XX_NEVER;
}
