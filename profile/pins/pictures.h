// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/picturereader.h"

// The user's own pictures, for backdrops and icons. Each is a copy, scaled down and encoded anew, whose name is the hash of its bytes.

namespace Scenery
{

/// A copy's longest side. A toned picture is soft, and Dolphin holds it in memory.
constexpr int maxPictureSide = 1600;
/// That of a copy for an icon, which is as large as Dolphin's largest on a screen of twice the resolution.
constexpr int maxIconPictureSide = 512;
/// A picture no larger than this is a pattern, which is repeated; a larger one covers the view.
constexpr int maxPatternSide = 512;

/// Copies a picture file into the data folder, and returns its name for a pin. Throws Error with the cause.
QString storePicture(const QString &path, int mostSide = maxPictureSide);

/// The copy, not yet toned, with an alpha channel only if it has transparent parts; null if it is gone. Never throws.
QImage loadPicture(const QString &name);

/// The copy's bytes, and the way back. They throw Error if the bytes are not the picture of that name.
QByteArray pictureBytes(const QString &name);
void checkPicture(const QString &name, const QByteArray &bytes);
void restorePicture(const QString &name, const QByteArray &bytes);

/// Throws UsageError unless storePicture() could have returned the name.
void checkPictureName(const QString &name);

/// Marks the copy as just used, if there is a name. Throws Error if it is gone.
void keepPicture(const QString &name);

/// The names of the copies that were not used for a day, or of all.
QStringList storedPictures(bool evenNew);
void removePicture(const QString &name);

}
