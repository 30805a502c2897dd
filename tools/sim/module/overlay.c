// SPDX-License-Identifier: GPL-2.0-only
/* Lets a test apply and remove a device-tree overlay, so that one boot serves many boards. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "module.h"

static DEFINE_MUTEX(overlay_lock);
static int overlay_id;

int sim_remove_overlay(void)
{
	int ret = 0;

	mutex_lock(&overlay_lock);
	if (overlay_id)
		ret = of_overlay_remove(&overlay_id);
	mutex_unlock(&overlay_lock);
	return ret;
}

static int apply_overlay(void *blob, size_t size)
{
	int ret = -EBUSY;

	mutex_lock(&overlay_lock);
	if (!overlay_id) {
#ifndef HAVE_OVERLAY_BASE
		ret = of_overlay_fdt_apply(blob, size, &overlay_id);
#else
		ret = of_overlay_fdt_apply(blob, size, &overlay_id, NULL);
#endif
		if (ret && overlay_id)
			of_overlay_remove(&overlay_id);
	}
	mutex_unlock(&overlay_lock);

	/* A panel with a regulator is probed late. */
	wait_for_device_probe();
	return ret;
}

static ssize_t overlay_write(struct file *file, const char __user *user, size_t size, loff_t *pos)
{
	char *blob;
	int ret;

	if (size > SZ_64K)
		return -EFBIG;
	blob = memdup_user_nul(user, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = sysfs_streq(blob, "remove") ? sim_remove_overlay() : apply_overlay(blob, size);
	kfree(blob);
	return ret ?: size;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

void sim_add_overlay_file(void)
{
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		debugfs_create_file("overlay", 0200, sim_debugfs_root, NULL, &overlay_fops);
}
