// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs directory, with the attributes that only report. All are described
 * in Documentation/ABI/testing/sysfs-driver-ssd16xx-epd.
 */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "ssd16xx_drv.h"

static const char *const state_names[] = {
	[SSD16XX_STATE_IDLE] = "idle",
	[SSD16XX_STATE_BUSY] = "busy",
	[SSD16XX_STATE_ERROR] = "error",
};

static const char *const sensor_names[] = {
	[SSD16XX_SENSOR_NONE] = "none",
	[SSD16XX_SENSOR_INTERNAL] = "internal",
	[SSD16XX_SENSOR_EXTERNAL] = "external",
	[SSD16XX_SENSOR_THERMAL_ZONE] = "thermal-zone",
};

static const char *const readback_names[] = {
	[SSD16XX_READBACK_AVAILABLE] = "available",
	[SSD16XX_READBACK_UNSUPPORTED] = "unsupported",
	[SSD16XX_READBACK_UNWIRED] = "unwired",
	[SSD16XX_READBACK_WORD_SIZE] = "word-size",
};

/* A read-only attribute that prints one expression, in which @epd is the device. */
#define FACT(name, format, value)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	struct ssd16xx_device *epd = dev_get_drvdata(dev);				\
											\
	return sysfs_emit(buf, format "\n", value);					\
}											\
static DEVICE_ATTR_RO(name)

#define COUNTER(name, counter)	FACT(stats_##name, "%lld", atomic64_read(&epd->refresh.counter))

FACT(panel, "%s", epd->board.panel->compatible);
FACT(controller, "%s", epd->board.panel->model->name);
FACT(width, "%u", epd->mode.hdisplay);
FACT(height, "%u", epd->mode.vdisplay);
FACT(rotation, "%u", epd->board.rotation);
FACT(colours, "black white%s", epd->board.panel->flags & SSD16XX_PANEL_RED ? " red" : "");
FACT(firmware, "%s", epd->board.firmware_name ?: "");
FACT(console, "%d", ssd16xx_fbdev_has_console(epd));
FACT(temperature_source, "%s", sensor_names[epd->board.sensor]);
FACT(readback, "%s", readback_names[epd->refresh.chip.bus.readback]);

COUNTER(commits, commits);
COUNTER(full_refreshes, refreshes[SSD16XX_REFRESH_FULL]);
COUNTER(fast_refreshes, refreshes[SSD16XX_REFRESH_FAST]);
COUNTER(partial_refreshes, refreshes[SSD16XX_REFRESH_PARTIAL]);
COUNTER(bytes, chip.bus.bytes_sent);
COUNTER(wakeups, chip.wakeups);
COUNTER(errors, errors);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);

	ssd16xx_fbdev_flush(epd);

	return sysfs_emit(buf, "%s\n", state_names[READ_ONCE(epd->refresh.state)]);
}
static DEVICE_ATTR_RO(state);

static ssize_t error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	ssize_t size;

	mutex_lock(&epd->refresh.lock);
	size = sysfs_emit(buf, "%s\n", epd->refresh.fault);
	mutex_unlock(&epd->refresh.lock);

	return size;
}
static DEVICE_ATTR_RO(error);

static ssize_t temperature_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	int millicelsius = ssd16xx_temperature(&epd->refresh);

	if (millicelsius == SSD16XX_TEMPERATURE_UNKNOWN)
		return sysfs_emit(buf, "unknown\n");

	return sysfs_emit(buf, "%d\n", millicelsius);
}
static DEVICE_ATTR_RO(temperature);

static struct attribute *report_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_controller.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_rotation.attr,
	&dev_attr_colours.attr,
	&dev_attr_firmware.attr,
	&dev_attr_console.attr,
	&dev_attr_temperature_source.attr,
	&dev_attr_readback.attr,
	&dev_attr_stats_commits.attr,
	&dev_attr_stats_full_refreshes.attr,
	&dev_attr_stats_fast_refreshes.attr,
	&dev_attr_stats_partial_refreshes.attr,
	&dev_attr_stats_bytes.attr,
	&dev_attr_stats_wakeups.attr,
	&dev_attr_stats_errors.attr,
	&dev_attr_state.attr,
	&dev_attr_error.attr,
	&dev_attr_temperature.attr,
	NULL
};

static const struct attribute_group report_group = {
	.name = SSD16XX_SYSFS_DIRECTORY,
	.attrs = report_attrs,
};

static struct kernfs_node *swap_state_node(struct ssd16xx_refresh *refresh,
					   struct kernfs_node *node)
{
	mutex_lock(&refresh->lock);
	swap(refresh->state_node, node);
	mutex_unlock(&refresh->lock);

	return node;
}

static void remove_groups(struct kobject *kobj)
{
	sysfs_unmerge_group(kobj, &ssd16xx_chip_group);
	sysfs_unmerge_group(kobj, &ssd16xx_settings_group);
	sysfs_remove_group(kobj, &report_group);
}

/* Not the driver's dev_groups, whose removal would leave pollers of the state asleep. */
int ssd16xx_sysfs_add(struct ssd16xx_device *epd)
{
	struct device *dev = epd->refresh.dev;
	struct kernfs_node *directory;
	int ret;

	ret = sysfs_create_group(&dev->kobj, &report_group);
	if (ret)
		return ret;

	ret = sysfs_merge_group(&dev->kobj, &ssd16xx_settings_group) ?:
	      sysfs_merge_group(&dev->kobj, &ssd16xx_chip_group);
	if (ret) {
		remove_groups(&dev->kobj);
		return ret;
	}

	directory = sysfs_get_dirent(dev->kobj.sd, SSD16XX_SYSFS_DIRECTORY);
	swap_state_node(&epd->refresh, sysfs_get_dirent(directory, dev_attr_state.attr.name));
	sysfs_put(directory);

	return 0;
}

void ssd16xx_sysfs_remove(struct ssd16xx_device *epd)
{
	struct kernfs_node *state_node = swap_state_node(&epd->refresh, NULL);

	remove_groups(&epd->refresh.dev->kobj);
	sysfs_notify_dirent(state_node);
	sysfs_put(state_node);
}
