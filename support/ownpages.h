// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

namespace Scenery
{

/// An image of 32 bits a pixel whose memory goes back to the system as soon as it is freed. On the heap, the pictures that a host keeps
/// would leave holes between its smaller things, and each thread would keep up to 64 MB of those that it has freed. Throws std::bad_alloc.
QImage imageInOwnPages(int width, int height, QImage::Format format = QImage::Format_RGB32);

}
