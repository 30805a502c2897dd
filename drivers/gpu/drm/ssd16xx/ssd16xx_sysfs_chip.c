// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that take a turn at the chip: readback, VCOM and the self-tests. */

#include <linux/capability.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "ssd16xx_drv.h"
#include "ssd16xx_readback.h"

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

static struct attribute *chip_attrs[] = {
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

const struct attribute_group ssd16xx_chip_group = {
	.name = SSD16XX_SYSFS_DIRECTORY,
	.attrs = chip_attrs,
};
