// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of Documentation/ABI/testing/sysfs-driver-ssd16xx-epd. */

#include <linux/capability.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "ssd16xx_drv.h"
#include "ssd16xx_readback.h"

static const char *const state_names[] = {
	[SSD16XX_STATE_IDLE] = "idle",
	[SSD16XX_STATE_BUSY] = "busy",
	[SSD16XX_STATE_ERROR] = "error",
};

static const char *const mode_names[SSD16XX_NUM_MODES] = {
	[SSD16XX_MODE_AUTO] = "auto",
	[SSD16XX_MODE_FULL] = "full",
	[SSD16XX_MODE_PARTIAL] = "partial",
	[SSD16XX_MODE_FAST] = "fast",
};

static const char *const border_names[SSD16XX_NUM_BORDERS] = {
	[SSD16XX_BORDER_WHITE] = "white",
	[SSD16XX_BORDER_BLACK] = "black",
	[SSD16XX_BORDER_RED] = "red",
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

static bool has_mode(const struct ssd16xx_panel *panel, unsigned int mode)
{
	if (mode == SSD16XX_MODE_PARTIAL)
		return panel->flags & SSD16XX_PANEL_PARTIAL;

	return mode != SSD16XX_MODE_FAST || panel->fast_celsius;
}

static bool has_border(const struct ssd16xx_panel *panel, unsigned int border)
{
	return border != SSD16XX_BORDER_RED || panel->flags & SSD16XX_PANEL_RED;
}

/* Facts and counters */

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

static ssize_t refresh_modes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	unsigned int mode;
	int size = 0;

	for (mode = 0; mode < SSD16XX_NUM_MODES; mode++)
		if (has_mode(epd->board.panel, mode))
			size += sysfs_emit_at(buf, size, "%s%s", size ? " " : "", mode_names[mode]);

	return size + sysfs_emit_at(buf, size, "\n");
}
static DEVICE_ATTR_RO(refresh_modes);

static ssize_t temperature_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	int millicelsius = ssd16xx_temperature(&epd->refresh);

	if (millicelsius == SSD16XX_TEMPERATURE_UNKNOWN)
		return sysfs_emit(buf, "unknown\n");

	return sysfs_emit(buf, "%d\n", millicelsius);
}
static DEVICE_ATTR_RO(temperature);

/* Settings */

/**
 * struct setting - a field of struct ssd16xx_settings
 * @attr: its attribute
 * @offset: where it is
 * @min: the lowest value
 * @max: the highest value
 * @or_zero: 0 is allowed below @min
 * @names: words for the values, or NULL for numbers
 * @supported: whether a panel has a value, or NULL if all have all
 * @redraw: it changes how pixels are converted
 */
struct setting {
	struct device_attribute attr;
	size_t offset;
	unsigned int min, max;
	bool or_zero;
	const char *const *names;
	bool (*supported)(const struct ssd16xx_panel *panel, unsigned int value);
	bool redraw;
};

static unsigned int *field_of(struct ssd16xx_device *epd, const struct setting *setting)
{
	return (void *)&epd->refresh.settings + setting->offset;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct setting *setting = container_of(attr, struct setting, attr);
	unsigned int value = READ_ONCE(*field_of(dev_get_drvdata(dev), setting));

	if (setting->names)
		return sysfs_emit(buf, "%s\n", setting->names[value]);

	return sysfs_emit(buf, "%u\n", value);
}

/* Returns the value, or -EINVAL. */
static int parse_setting(const struct setting *setting, const char *text)
{
	unsigned int value;

	if (setting->names)
		return __sysfs_match_string(setting->names, setting->max + 1, text);
	if (kstrtouint(text, 10, &value) || value > setting->max)
		return -EINVAL;
	if (value < setting->min && (value || !setting->or_zero))
		return -EINVAL;

	return value;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	const struct setting *setting = container_of(attr, struct setting, attr);
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	int value = parse_setting(setting, buf);

	if (value < 0)
		return value;
	if (setting->supported && !setting->supported(epd->board.panel, value))
		return -EOPNOTSUPP;

	ssd16xx_refresh_set(&epd->refresh, field_of(epd, setting), value);
	if (setting->redraw)
		ssd16xx_pipe_redraw(epd);

	return count;
}

#define SETTING(name, field, ...)					\
static struct setting setting_##name = {				\
	.attr = __ATTR(name, 0644, setting_show, setting_store),	\
	.offset = offsetof(struct ssd16xx_settings, field),		\
	__VA_ARGS__							\
}

SETTING(refresh_mode, policy.refresh_mode, .names = mode_names, .max = SSD16XX_NUM_MODES - 1,
	.supported = has_mode);
SETTING(ghost_soft_limit, policy.ghost_soft_limit, .max = 10000);
SETTING(ghost_hard_limit, policy.ghost_hard_limit, .max = 10000);
SETTING(refresh_period_s, policy.refresh_period_s, .min = 60, .max = 30 * 24 * 60 * 60,
	.or_zero = true);
SETTING(min_interval_ms, policy.min_interval_ms, .max = 60 * 60 * 1000);
SETTING(dither, ink.dither, .max = 1, .redraw = true);
SETTING(threshold, ink.threshold, .min = 1, .max = 255, .redraw = true);
SETTING(invert, ink.invert, .max = 1);
SETTING(border, border, .names = border_names, .max = SSD16XX_NUM_BORDERS - 1,
	.supported = has_border);
SETTING(clear_on_shutdown, clear_on_shutdown, .max = 1);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	bool with_next_frame = sysfs_streq(buf, "next");

	if (!with_next_frame && !sysfs_streq(buf, "1"))
		return -EINVAL;

	ssd16xx_fbdev_flush(epd);

	return ssd16xx_refresh_force(&epd->refresh, with_next_frame) ?: count;
}
static DEVICE_ATTR_WO(refresh);

/* Attributes that take a turn at the chip */

static ssize_t show_register(struct device *dev, int (*read)(struct ssd16xx_chip *, u8 *),
			     char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	struct ssd16xx_chip *chip = ssd16xx_borrow_chip(&epd->refresh);
	u8 reply[SSD16XX_MAX_REPLY];
	int size;

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	size = read(chip, reply);
	size = ssd16xx_release_chip(&epd->refresh) ?: size;

	return size < 0 ? size : sysfs_emit(buf, "%*ph\n", size, reply);
}

static int ask_chip(struct device *dev, int (*ask)(struct ssd16xx_chip *))
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	struct ssd16xx_chip *chip = ssd16xx_borrow_chip(&epd->refresh);
	int answer;

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	answer = ask(chip);

	return ssd16xx_release_chip(&epd->refresh) ?: answer;
}

static ssize_t show_code(struct device *dev, int (*read)(struct ssd16xx_chip *), char *buf)
{
	int code = ask_chip(dev, read);

	return code < 0 ? code : sysfs_emit(buf, "0x%02x\n", code);
}

/* Reading wakes the chip, so it is not for everyone. */
#define READING(name, show, read)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	return show(dev, read, buf);							\
}											\
static DEVICE_ATTR_ADMIN_RO(name)

READING(chip_status, show_register, ssd16xx_read_status);
READING(otp_options, show_register, ssd16xx_read_options);
READING(otp_user_id, show_register, ssd16xx_read_user_id);
READING(vcom_otp, show_code, ssd16xx_read_vcom_otp);
READING(vcom_register, show_code, ssd16xx_read_vcom_register);

static ssize_t vcom_microvolt_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	u8 code = READ_ONCE(epd->refresh.chip.vcom);

	return sysfs_emit(buf, "%d\n",
			  code ? ssd16xx_vcom_decode(epd->board.panel->model, code) : 0);
}

static ssize_t vcom_microvolt_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	struct ssd16xx_chip *chip;
	u32 microvolt;
	int code;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (kstrtou32(buf, 10, &microvolt))
		return -EINVAL;

	code = microvolt ? ssd16xx_vcom_encode(epd->board.panel->model, microvolt) : 0;
	if (code < 0)
		return code;

	chip = ssd16xx_borrow_chip(&epd->refresh);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	/* The setting holds even if the chip fails now: recovery resets it. */
	ssd16xx_chip_set_vcom(chip, code);
	ssd16xx_release_chip(&epd->refresh);

	return count;
}
static DEVICE_ATTR_RW(vcom_microvolt);

static ssize_t vcom_sense_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	int code;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	code = ask_chip(dev, ssd16xx_sense_vcom);
	if (code < 0)
		return code;

	WRITE_ONCE(epd->vcom_sensed, code);

	return count;
}
static DEVICE_ATTR_WO(vcom_sense);

static ssize_t vcom_sensed_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd16xx_device *epd = dev_get_drvdata(dev);
	int code = READ_ONCE(epd->vcom_sensed);

	return code < 0 ? code : sysfs_emit(buf, "0x%02x\n", code);
}
static DEVICE_ATTR_RO(vcom_sensed);

static const struct {
	const char *name;
	int (*run)(struct ssd16xx_chip *chip);
} self_tests[] = {
	{ "wiring", ssd16xx_test_wiring },
	{ "status", ssd16xx_test_status },
	{ "supply", ssd16xx_test_supply },
	{ "high-voltage", ssd16xx_test_high_voltage },
	{ "ram", ssd16xx_test_ram },
	{ "panel-break", ssd16xx_test_panel_break },
};

static ssize_t self_test_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	unsigned int i;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	for (i = 0; i < ARRAY_SIZE(self_tests); i++)
		if (sysfs_streq(buf, self_tests[i].name))
			return ask_chip(dev, self_tests[i].run) ?: (ssize_t)count;

	return -EINVAL;
}
static DEVICE_ATTR_WO(self_test);

static struct attribute *ssd16xx_attrs[] = {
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
	&dev_attr_refresh_modes.attr,
	&dev_attr_temperature.attr,
	&setting_refresh_mode.attr.attr,
	&setting_ghost_soft_limit.attr.attr,
	&setting_ghost_hard_limit.attr.attr,
	&setting_refresh_period_s.attr.attr,
	&setting_min_interval_ms.attr.attr,
	&setting_dither.attr.attr,
	&setting_threshold.attr.attr,
	&setting_invert.attr.attr,
	&setting_border.attr.attr,
	&setting_clear_on_shutdown.attr.attr,
	&dev_attr_refresh.attr,
	&dev_attr_chip_status.attr,
	&dev_attr_otp_options.attr,
	&dev_attr_otp_user_id.attr,
	&dev_attr_vcom_otp.attr,
	&dev_attr_vcom_register.attr,
	&dev_attr_vcom_microvolt.attr,
	&dev_attr_vcom_sense.attr,
	&dev_attr_vcom_sensed.attr,
	&dev_attr_self_test.attr,
	NULL
};

static const struct attribute_group ssd16xx_group = {
	.name = "epd",
	.attrs = ssd16xx_attrs,
};

static struct kernfs_node *swap_state_node(struct ssd16xx_refresh *refresh,
					   struct kernfs_node *node)
{
	mutex_lock(&refresh->lock);
	swap(refresh->state_node, node);
	mutex_unlock(&refresh->lock);

	return node;
}

/* Not the driver's dev_groups, whose removal would leave pollers of the state asleep. */
int ssd16xx_sysfs_add(struct ssd16xx_device *epd)
{
	struct device *dev = epd->refresh.dev;
	struct kernfs_node *directory;
	int ret;

	ret = sysfs_create_group(&dev->kobj, &ssd16xx_group);
	if (ret)
		return ret;

	directory = sysfs_get_dirent(dev->kobj.sd, ssd16xx_group.name);
	swap_state_node(&epd->refresh, sysfs_get_dirent(directory, dev_attr_state.attr.name));
	sysfs_put(directory);

	return 0;
}

void ssd16xx_sysfs_remove(struct ssd16xx_device *epd)
{
	struct kernfs_node *state_node = swap_state_node(&epd->refresh, NULL);

	sysfs_remove_group(&epd->refresh.dev->kobj, &ssd16xx_group);
	sysfs_notify_dirent(state_node);
	sysfs_put(state_node);
}
