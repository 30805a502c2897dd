/* SPDX-License-Identifier: GPL-2.0-only */
/* Whole files in and out, where "-" is standard input or output. */

#ifndef EPDCTL_FILE_H
#define EPDCTL_FILE_H

#include <glib.h>

const char *file_title(const char *path);
GByteArray *file_read(const char *path, unsigned int limit_mib);
void file_write(const char *path, const void *data, size_t size);

#endif
