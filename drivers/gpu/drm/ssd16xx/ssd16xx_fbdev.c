// SPDX-License-Identifier: GPL-2.0-only
/* fbdev emulation, and what a console needs on glass that wears with every change. */

#include <linux/console.h>
#include <linux/slab.h>

#include <drm/drm_client.h>
#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_print.h>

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

static struct ssd16xx_device *info_to_ssd16xx(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_ssd16xx(helper->dev);
}

/*
 * The helper finds no damage in a write that stays in one row and reaches its
 * end, so a program that writes row by row would show nothing. Copying the row
 * onto itself is the one way to damage it that every kernel has.
 */
static ssize_t write_with_damage(struct fb_info *info, const char __user *buf, size_t count,
				 loff_t *pos)
{
	ssize_t written = info_to_ssd16xx(info)->helper_fb_ops->fb_write(info, buf, count, pos);
	u32 end = *pos, pitch = info->fix.line_length;

	if (written > 0 && written <= pitch && !(end % pitch)) {
		u32 y = end / pitch - 1;
		struct fb_copyarea row = { .sy = y, .dy = y, .width = info->var.xres, .height = 1 };

		info->fbops->fb_copyarea(info, &row);
	}

	return written;
}

/*
 * Pages that user space has mapped are left with no owner, and shmem then loops
 * for ever when it frees them. Keep the buffer until they are given back.
 */
static void destroy_and_return_pages(struct fb_info *info)
{
	struct ssd16xx_device *epd = info_to_ssd16xx(info);
	struct drm_gem_object *gem = epd->drm.fb_helper->fb->obj[0];
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(gem);
	size_t i;

	drm_dev_get(&epd->drm);
	drm_gem_object_get(gem);
	/* This cannot fail: the helper has the pages mapped. */
	drm_WARN_ON(&epd->drm, drm_gem_shmem_pin(shmem));

	epd->helper_fb_ops->fb_destroy(info);
	for (i = 0; i < gem->size >> PAGE_SHIFT; i++)
		page_folio(shmem->pages[i])->mapping = gem->filp->f_mapping;

	drm_gem_shmem_unpin(shmem);
	drm_gem_object_put(gem);
	drm_dev_put(&epd->drm);
}

void ssd16xx_fbdev_setup(struct ssd16xx_device *epd)
{
	struct fb_info *info;

	ssd16xx_fbdev_client_setup(&epd->drm);
	info = get_info(epd);
	if (!info)
		return;

	epd->helper_fb_ops = info->fbops;
	epd->fb_ops = *info->fbops;
	epd->fb_ops.fb_cursor = steady_cursor;
	epd->fb_ops.fb_write = write_with_damage;
	if (SSD16XX_FBDEV_DISOWNS_PAGES)
		epd->fb_ops.fb_destroy = destroy_and_return_pages;

	console_lock();
	info->fbops = &epd->fb_ops;
	console_unlock();

	/* Without a console nothing sets a mode, and writes to the device would go nowhere. */
	drm_client_modeset_commit(&epd->drm.fb_helper->client);
}
