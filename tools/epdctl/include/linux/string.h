/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's header. */

#ifndef EPDCTL_LINUX_STRING_H
#define EPDCTL_LINUX_STRING_H

#include <string.h>

#endif
