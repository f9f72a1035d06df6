// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/coverage.h"

using namespace Qt::StringLiterals;

namespace Scenery
{

bool keepsOwnIcon(const QString &mimeType)
{
    // A launcher shows its application's icon. A tile of a folder's preview is asked for under the folder's type, and
    // declining it leaves that preview to the photos.
    return mimeType == "application/x-desktop"_L1 || mimeType == "inode/directory"_L1;
}

}
