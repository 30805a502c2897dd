/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef SSD16XX_DRV_H
#define SSD16XX_DRV_H

#include <linux/fb.h>
#include <linux/sysfs.h>

#include <drm/drm_device.h>
#include <drm/drm_modes.h>

#include "ssd16xx_board.h"
#include "ssd16xx_refresh.h"

struct drm_framebuffer;
struct ssd16xx_pipe;

/* One panel. It lives as long as its DRM device, which a client can keep past unbind. */
struct ssd16xx_device {
	struct drm_device drm;
	struct ssd16xx_board board;
	struct ssd16xx_refresh refresh;

	struct drm_display_mode mode;
	struct ssd16xx_pipe *pipe;

	/* The fbdev helper's operations, and our amended copy of them. */
	const struct fb_ops *helper_fb_ops;
	struct fb_ops fb_ops;

	/* The code that VCOM sensing last gave, or -ENODATA. */
	int vcom_sensed;
};

static inline struct ssd16xx_device *to_ssd16xx(struct drm_device *drm)
{
	return container_of(drm, struct ssd16xx_device, drm);
}

/* ssd16xx_pipe.c */
int ssd16xx_pipe_init(struct ssd16xx_device *epd);
void ssd16xx_pipe_redraw(struct ssd16xx_device *epd);

/* ssd16xx_fbdev.c */
#ifdef CONFIG_DRM_FBDEV_EMULATION
void ssd16xx_fbdev_setup(struct ssd16xx_device *epd);
bool ssd16xx_fbdev_owns(struct ssd16xx_device *epd, const struct drm_framebuffer *fb);
bool ssd16xx_fbdev_has_console(struct ssd16xx_device *epd);
void ssd16xx_fbdev_flush(struct ssd16xx_device *epd);
#else
static inline void ssd16xx_fbdev_setup(struct ssd16xx_device *epd) { }
static inline bool ssd16xx_fbdev_owns(struct ssd16xx_device *epd, const struct drm_framebuffer *fb)
{
	return false;
}

static inline bool ssd16xx_fbdev_has_console(struct ssd16xx_device *epd) { return false; }
static inline void ssd16xx_fbdev_flush(struct ssd16xx_device *epd) { }
#endif

/* ssd16xx_sysfs*.c */
#define SSD16XX_SYSFS_DIRECTORY	"epd"
extern const struct attribute_group ssd16xx_settings_group, ssd16xx_chip_group;
int ssd16xx_sysfs_add(struct ssd16xx_device *epd);
void ssd16xx_sysfs_remove(struct ssd16xx_device *epd);

/* ssd16xx_hwmon.c */
int ssd16xx_hwmon_init(struct ssd16xx_device *epd);

#endif
