// SPDX-License-Identifier: GPL-2.0-only
/* The refresh engine's front: leave word for the worker, and return. */

#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include <drm/drm_managed.h>

#include "ssd16xx_refresh.h"
#include "ssd16xx_trace.h"

/*
 * The first generation needs a full refresh after deep sleep, and sleep saves
 * only some 30 uA. So stay awake for anything like a clock.
 */
#define AUTOSUSPEND_MS	(5 * 60 * MSEC_PER_SEC)

/* The makers ask for a full refresh after about five partial ones, and once a day. */
static const struct ssd16xx_settings default_settings = {
	.policy = {
		.refresh_mode = SSD16XX_MODE_AUTO,
		.ghost_soft_limit = 5,
		.ghost_hard_limit = 30,
		.refresh_period_s = 24 * 60 * 60,
	},
	.ink.threshold = 128,
	.border = SSD16XX_BORDER_WHITE,
};

static void tell_worker(struct ssd16xx_refresh *refresh)
{
	lockdep_assert_held(&refresh->lock);

	refresh->news = true;
	refresh->busy = true;
	ssd16xx_announce_state(refresh);
	if (refresh->running)
		mod_delayed_work(refresh->queue, &refresh->worker.work, 0);
}

/* Convert parts of the screen into the pending frame. The first call must cover all of it. */
void ssd16xx_refresh_draw(struct ssd16xx_refresh *refresh, const struct ssd16xx_source *source,
			  const struct drm_rect *clips, unsigned int num_clips)
{
	unsigned int i;

	atomic64_inc(&refresh->commits);

	mutex_lock(&refresh->lock);
	for (i = 0; i < num_clips; i++) {
		ssd16xx_convert(&refresh->pending, source, &clips[i], &refresh->settings.ink);
		trace_ssd16xx_commit(refresh->dev, &clips[i]);
	}
	refresh->has_frame = true;
	refresh->force |= refresh->force_with_next_frame;
	refresh->force_with_next_frame = false;
	tell_worker(refresh);
	mutex_unlock(&refresh->lock);
}

/* Make all of the glass white, with no ghost left to be stored in it. */
void ssd16xx_refresh_clear(struct ssd16xx_refresh *refresh)
{
	mutex_lock(&refresh->lock);
	ssd16xx_frame_clear(&refresh->pending);
	refresh->settings.border = SSD16XX_BORDER_WHITE;
	refresh->has_frame = true;
	refresh->force = true;
	tell_worker(refresh);
	mutex_unlock(&refresh->lock);
}

int ssd16xx_refresh_force(struct ssd16xx_refresh *refresh, bool with_next_frame)
{
	int ret = 0;

	mutex_lock(&refresh->lock);
	if (with_next_frame) {
		refresh->force_with_next_frame = true;
	} else if (refresh->has_frame) {
		refresh->force = true;
		tell_worker(refresh);
	} else {
		ret = -ENODATA;
	}
	mutex_unlock(&refresh->lock);

	return ret;
}

/* Change one field of @refresh->settings. */
void ssd16xx_refresh_set(struct ssd16xx_refresh *refresh, unsigned int *setting,
			 unsigned int value)
{
	mutex_lock(&refresh->lock);
	if (*setting != value) {
		WRITE_ONCE(*setting, value);
		/* The picture's client may be long gone. */
		if (setting == &refresh->settings.ink.invert)
			ssd16xx_frame_invert(&refresh->pending);
		tell_worker(refresh);
	}
	mutex_unlock(&refresh->lock);
}

void ssd16xx_refresh_start(struct ssd16xx_refresh *refresh)
{
	mutex_lock(&refresh->lock);
	refresh->running = true;
	tell_worker(refresh);
	mutex_unlock(&refresh->lock);
}

/* Show the pending frame, and leave the chip asleep until the next start. */
void ssd16xx_refresh_stop(struct ssd16xx_refresh *refresh)
{
	mutex_lock(&refresh->lock);
	refresh->running = false;
	mutex_unlock(&refresh->lock);

	cancel_delayed_work_sync(&refresh->worker.work);
	ssd16xx_worker_finish(refresh);
	ssd16xx_put_to_sleep(refresh);
}

/* Clients can outlive the binding, so this memory goes with the DRM device. */
static int alloc_frames(struct ssd16xx_refresh *refresh, struct drm_device *drm,
			const struct ssd16xx_panel *panel)
{
	struct ssd16xx_worker *worker = &refresh->worker;
	struct ssd16xx_frame *frames[] = { &refresh->pending, &worker->next, &worker->glass };
	struct ssd16xx_frame frame = {
		.width = panel->width,
		.height = panel->height,
		.stride = DIV_ROUND_UP(panel->width, 8),
		.planes = panel->flags & SSD16XX_PANEL_RED ? 2 : 1,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(frames); i++) {
		frame.data = drmm_kmalloc(drm, ssd16xx_frame_size(&frame), GFP_KERNEL);
		if (!frame.data)
			return -ENOMEM;
		ssd16xx_frame_clear(&frame);
		*frames[i] = frame;
	}

	worker->ghost.num_areas = ssd16xx_ghost_areas(&frame);
	worker->ghost.areas = drmm_kcalloc(drm, worker->ghost.num_areas,
					   sizeof(*worker->ghost.areas), GFP_KERNEL);

	return worker->ghost.areas ? 0 : -ENOMEM;
}

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* Takes the pins, but sends nothing before ssd16xx_refresh_start(). */
int ssd16xx_refresh_init(struct ssd16xx_refresh *refresh, struct drm_device *drm,
			 struct spi_device *spi, const struct ssd16xx_board *board)
{
	struct device *dev = &spi->dev;
	int ret;

	refresh->dev = dev;
	refresh->settings = default_settings;
	refresh->state = SSD16XX_STATE_BUSY;
	mutex_init(&refresh->chip_lock);
	mutex_init(&refresh->lock);
	ssd16xx_worker_init(refresh);

	ret = ssd16xx_chip_init(&refresh->chip, spi, board) ?:
	      alloc_frames(refresh, drm, board->panel);
	if (ret)
		return ret;

	/* A queue for each panel lets their refreshes overlap. */
	refresh->queue = alloc_ordered_workqueue("ssd16xx-%s", 0, dev_name(dev));
	if (!refresh->queue)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, destroy_queue, refresh->queue) ?:
	      devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	pm_runtime_set_autosuspend_delay(dev, AUTOSUSPEND_MS);
	pm_runtime_use_autosuspend(dev);

	return 0;
}
