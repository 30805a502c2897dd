// SPDX-License-Identifier: GPL-2.0-only
/* fbdev emulation, and what a console needs on glass that wears with every change. */

#include <linux/console.h>
#include <linux/slab.h>

#include <drm/drm_client.h>
#include <drm/drm_fb_helper.h>

#include "ssd16xx_compat.h"
#include "ssd16xx_drv.h"

static struct fb_info *get_info(struct ssd16xx_device *epd)
{
	return epd->drm.fb_helper ? ssd16xx_fb_helper_info(epd->drm.fb_helper) : NULL;
}

bool ssd16xx_fbdev_owns(struct ssd16xx_device *epd, const struct drm_framebuffer *fb)
{
	return epd->drm.fb_helper && epd->drm.fb_helper->fb == fb;
}

bool ssd16xx_fbdev_has_console(struct ssd16xx_device *epd)
{
	struct fb_info *info = get_info(epd);

	return info && READ_ONCE(info->fbcon_par);
}

/* Drawing in the fbdev buffer becomes a commit only in a worker. Wait for that. */
void ssd16xx_fbdev_flush(struct ssd16xx_device *epd)
{
	struct fb_info *info = get_info(epd);

	if (!info)
		return;

	if (info->fbdefio)
		flush_delayed_work(&info->deferred_work);
	flush_work(&epd->drm.fb_helper->damage_work);
}

/*
 * A blinking cursor would use up a panel's million refreshes in a few weeks, and
 * fbcon has no switch for one display. But it offers every cursor change to the
 * driver first. The blinks are those that come from a work item inside fbcon's
 * private data: claim to have drawn them, and leave the others to fbcon.
 */
static int steady_cursor(struct fb_info *info, struct fb_cursor *cursor)
{
	unsigned long offset = (unsigned long)current_work() - (unsigned long)info->fbcon_par;

	return offset < ksize(info->fbcon_par) ? 0 : -ENXIO;
}

void ssd16xx_fbdev_setup(struct ssd16xx_device *epd)
{
	struct fb_info *info;

	ssd16xx_fbdev_client_setup(&epd->drm);
	info = get_info(epd);
	if (!info)
		return;

	epd->fb_ops = *info->fbops;
	epd->fb_ops.fb_cursor = steady_cursor;
	console_lock();
	info->fbops = &epd->fb_ops;
	console_unlock();

	/* Without a console nothing sets a mode, and writes to the device would go nowhere. */
	drm_client_modeset_commit(&epd->drm.fb_helper->client);
}
