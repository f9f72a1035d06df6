// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

namespace Scenery
{

/// The limits on a picture that is offered.
constexpr qsizetype maxPictureBytes = 32 << 20;
constexpr qint64 maxPicturePixels = 50'000'000;

/// A picture file that the user has named, upright, in sRGB, and at most @p mostSide pixels a side. No other file is read.
/// Throws Error with the cause, also for one that Qt would decode in part.
QImage readOfferedPicture(const QString &path, int mostSide);

}
