# SPDX-License-Identifier: GPL-2.0-only

# Out of tree, no .config knows our symbol.
ifneq ($(KBUILD_EXTMOD),)
export CONFIG_DRM_SSD16XX_EPD := m
endif

obj-$(CONFIG_DRM_SSD16XX_EPD) += drivers/gpu/drm/ssd16xx/
