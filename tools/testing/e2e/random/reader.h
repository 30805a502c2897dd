/* SPDX-License-Identifier: GPL-2.0-only */
/* A second process, which reads the chip while the first one goes on. */

#ifndef RANDOM_READER_H
#define RANDOM_READER_H

void reader_start(void);
void reader_request(unsigned int choice);
void reader_wait(void);

#endif
