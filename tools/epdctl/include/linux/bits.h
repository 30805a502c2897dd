/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's header. */

#ifndef EPDCTL_LINUX_BITS_H
#define EPDCTL_LINUX_BITS_H

#define BIT(n) (1U << (n))

#endif
