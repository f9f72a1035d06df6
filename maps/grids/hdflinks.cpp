// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/hdflinks.h"

#include <hdf5.h>

namespace Scenery
{
namespace
{

/// A positive result ends the walk.
herr_t leadsElsewhere(hid_t group, const char *name, const H5L_info_t *link, void *)
{
    if (link->type != H5L_TYPE_HARD) {
        return link->type != H5L_TYPE_SOFT;
    }
    const hid_t object = H5Oopen(group, name, H5P_DEFAULT);
    bool isElsewhere = false;
    if (H5Iget_type(object) == H5I_DATASET) {
        const hid_t creation = H5Dget_create_plist(object);
        isElsewhere = H5Pget_external_count(creation) > 0 || H5Pget_layout(creation) == H5D_VIRTUAL;
        H5Pclose(creation);
    }
    H5Oclose(object);
    return isElsewhere;
}

}

HdfLinks findHdfLinks(const QByteArray &path)
{
    // A thread-safe build of HDF5 has this setting for each thread.
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    const hid_t file = H5Fopen(path.constData(), H5F_ACC_RDONLY, H5P_DEFAULT);
    const herr_t result = file < 0 ? -1 : H5Lvisit(file, H5_INDEX_NAME, H5_ITER_NATIVE, leadsElsewhere, nullptr);
    H5Fclose(file);
    return result == 0 ? HdfLinks::None : result > 0 ? HdfLinks::ToOtherFiles : HdfLinks::Damaged;
}

}
