// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "report.h"

/* How messages name an input. */
const char *file_title(const char *path)
{
	return g_str_equal(path, "-") ? "standard input" : path;
}

GByteArray *file_read(const char *path, unsigned int limit_mib)
{
	int fd = g_str_equal(path, "-") ? dup(STDIN_FILENO) : open(path, O_RDONLY);
	GByteArray *content = g_byte_array_new();
	off_t limit = (off_t)limit_mib << 20;
	const char *title = file_title(path);
	guint8 chunk[1 << 16];
	struct stat status;
	ssize_t count;

	if (fd < 0 || fstat(fd, &status))
		fail(EXIT_BAD_FILE, "cannot open %s: %s", title, g_strerror(errno));
	if (isatty(fd))
		fail(EXIT_USAGE, "%s is a terminal; name a file, or pipe one in", title);

	while ((count = read(fd, chunk, sizeof(chunk)))) {
		if (count < 0)
			fail(EXIT_BAD_FILE, "cannot read %s: %s", title, g_strerror(errno));
		if (status.st_size > limit || content->len + count > limit)
			fail(EXIT_BAD_FILE, "%s is larger than the limit of %u MiB", title,
			     limit_mib);
		g_byte_array_append(content, chunk, count);
	}
	close(fd);

	if (!content->len)
		fail(EXIT_BAD_FILE, "%s is empty", title);

	return content;
}

/* A regular file is replaced whole or not at all. Links, pipes and devices are written through. */
void file_write(const char *path, const void *data, size_t size)
{
	GError *error = NULL;
	struct stat status;
	FILE *stream;

	if (g_str_equal(path, "-")) {
		if (isatty(STDOUT_FILENO))
			fail(EXIT_USAGE, "standard output is a terminal; name a file, or a pipe");
		fwrite(data, 1, size, stdout);
	} else if (!lstat(path, &status) && !S_ISREG(status.st_mode)) {
		stream = fopen(path, "w");
		if (!stream || fwrite(data, 1, size, stream) != size || fclose(stream))
			fail(EXIT_OTHER, "cannot write %s: %s", path, g_strerror(errno));
	} else if (!g_file_set_contents(path, data, size, &error)) {
		fail(error->code == G_FILE_ERROR_ACCES ? EXIT_DENIED : EXIT_OTHER,
		     "cannot write %s: %s", path, error->message);
	}
}
