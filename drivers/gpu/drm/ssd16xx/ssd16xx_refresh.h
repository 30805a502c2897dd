/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The refresh engine. Clients draw in the pending frame and return; a worker
 * brings the glass up to it, and looks after the panel in between.
 */

#ifndef SSD16XX_REFRESH_H
#define SSD16XX_REFRESH_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "ssd16xx_chip.h"
#include "ssd16xx_convert.h"
#include "ssd16xx_ghost.h"
#include "ssd16xx_policy.h"
#include "ssd16xx_thermal.h"

struct drm_device;
struct kernfs_node;

enum ssd16xx_state {
	SSD16XX_STATE_IDLE,
	SSD16XX_STATE_BUSY,
	SSD16XX_STATE_ERROR,
};

/* All fields are unsigned int, so that one table can serve their sysfs attributes. */
struct ssd16xx_settings {
	struct ssd16xx_policy policy;
	struct ssd16xx_ink ink;
	unsigned int border;
	unsigned int clear_on_shutdown;
};

/**
 * struct ssd16xx_worker - what only the worker touches, or whoever has stopped it
 * @work: runs one step, and queues itself for the next
 * @settings: the settings, as of the last look
 * @next: the pending frame, as of the last look
 * @glass: what the glass shows, if @glass_known
 * @glass_known: no refresh has failed since the last that succeeded
 * @glass_border: the border that the glass shows
 * @changes: where @next differs from @glass
 * @ghost: the partial refreshes that @glass has had
 * @facts: the policy's view of all this
 * @forced: the user is waiting for a full refresh
 * @greeted: the chip has answered since probe
 * @power_off_at: when the burst is over, or SSD16XX_NEVER
 */
struct ssd16xx_worker {
	struct delayed_work work;
	struct ssd16xx_settings settings;
	struct ssd16xx_frame next, glass;
	bool glass_known;
	enum ssd16xx_border glass_border;
	struct ssd16xx_changes changes;
	struct ssd16xx_ghost ghost;
	struct ssd16xx_facts facts;
	bool forced;
	bool greeted;
	s64 power_off_at;
};

struct ssd16xx_refresh {
	struct device *dev;
	struct workqueue_struct *queue;
	struct ssd16xx_worker worker;

	/* Held for as long as a refresh takes. Nests outside @lock. */
	struct mutex chip_lock;
	struct ssd16xx_chip chip;
	struct ssd16xx_thermal thermal;

	/* Guards the rest. Commits take it, so it is never held across I/O. */
	struct mutex lock;
	struct ssd16xx_settings settings;
	struct ssd16xx_frame pending;
	bool has_frame;
	bool news;		/* something has changed since the worker's last look */
	bool force, force_with_next_frame;
	bool running;
	bool busy;
	char fault[SSD16XX_FAULT_SIZE];
	enum ssd16xx_state state;
	struct kernfs_node *state_node;	/* what is told of a new state, or NULL */
	unsigned int retry_delay_ms;
	s64 retry_at;

	atomic64_t commits, errors;
	atomic64_t refreshes[SSD16XX_NUM_REFRESH_KINDS];
};

/* ssd16xx_refresh.c */
int ssd16xx_refresh_init(struct ssd16xx_refresh *refresh, struct drm_device *drm,
			 struct spi_device *spi, const struct ssd16xx_board *board);
void ssd16xx_refresh_start(struct ssd16xx_refresh *refresh);
void ssd16xx_refresh_stop(struct ssd16xx_refresh *refresh);
void ssd16xx_refresh_draw(struct ssd16xx_refresh *refresh, const struct ssd16xx_source *source,
			  const struct drm_rect *clips, unsigned int num_clips);
void ssd16xx_refresh_clear(struct ssd16xx_refresh *refresh);
int ssd16xx_refresh_force(struct ssd16xx_refresh *refresh, bool with_next_frame);
void ssd16xx_refresh_set(struct ssd16xx_refresh *refresh, unsigned int *setting,
			 unsigned int value);

/* ssd16xx_worker.c */
void ssd16xx_worker_init(struct ssd16xx_refresh *refresh);
void ssd16xx_worker_finish(struct ssd16xx_refresh *refresh);

/* ssd16xx_access.c */
void ssd16xx_announce_state(struct ssd16xx_refresh *refresh);
struct ssd16xx_chip *ssd16xx_take_chip(struct ssd16xx_refresh *refresh);
struct ssd16xx_chip *ssd16xx_borrow_chip(struct ssd16xx_refresh *refresh);
int ssd16xx_release_chip(struct ssd16xx_refresh *refresh);
void ssd16xx_put_to_sleep(struct ssd16xx_refresh *refresh);
int ssd16xx_temperature(struct ssd16xx_refresh *refresh);

static inline s64 ssd16xx_now_ms(void)
{
	return ktime_to_ms(ktime_get_boottime());
}

#endif
