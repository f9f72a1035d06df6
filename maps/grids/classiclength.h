// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

class QIODevice;

namespace Scenery
{

/**
 * The bytes that a file in one of NetCDF's three classic formats must have, by its header. Infinite if the header is itself cut off
 * or damaged, and 0 for a file of another format.
 *
 * libnetcdf reads zeros past the end of such a file without a word, and does not tell where a variable lies.
 */
double classicLength(QIODevice &file);

}
