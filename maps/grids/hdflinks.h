// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArray>

namespace Scenery
{

enum class HdfLinks { None, ToOtherFiles, Damaged };

/// Whether an HDF5 file has external links, external storage or virtual datasets, which libnetcdf would follow. It needs lockNetCdf().
HdfLinks findHdfLinks(const QByteArray &path);

}
