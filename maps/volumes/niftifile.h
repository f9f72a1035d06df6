// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/volumes/volumedata.h"

namespace Scenery
{

/// .nii, or .hdr or .img for a pair of files; each also with .gz.
bool hasNiftiEnding(const QString &path);

/// Like readVolume(), for NIfTI-1 and NIfTI-2. The voxels are turned to the nearest anatomical axes.
VolumeData readNifti(const QString &path, int frame, const ProgressListener &progress);

}
