// SPDX-License-Identifier: GPL-2.0-only
/* The panel's temperature as a hwmon device, where the host can learn it. */

#include <linux/hwmon.h>

#include "ssd16xx_drv.h"

static umode_t ssd16xx_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
					int channel)
{
	return 0444;
}

static int ssd16xx_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			      int channel, long *value)
{
	*value = ssd16xx_temperature(dev_get_drvdata(dev));

	return *value == SSD16XX_TEMPERATURE_UNKNOWN ? -ENODATA : 0;
}

static const struct hwmon_ops ssd16xx_hwmon_ops = {
	.is_visible = ssd16xx_hwmon_is_visible,
	.read = ssd16xx_hwmon_read,
};

static const struct hwmon_channel_info *ssd16xx_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT),
	NULL
};

static const struct hwmon_chip_info ssd16xx_hwmon_info = {
	.ops = &ssd16xx_hwmon_ops,
	.info = ssd16xx_hwmon_channels,
};

int ssd16xx_hwmon_init(struct ssd16xx_device *epd)
{
	struct ssd16xx_refresh *refresh = &epd->refresh;

	if (!IS_REACHABLE(CONFIG_HWMON) || !ssd16xx_thermal_has_reading(&refresh->chip))
		return 0;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(refresh->dev, "ssd16xx_epd",
								    refresh, &ssd16xx_hwmon_info,
								    NULL));
}
