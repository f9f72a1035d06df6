// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"

#include <QImage>
#include <QTest>

Q_DECLARE_METATYPE(Scenery::BackdropStyle)

namespace Scenery::Testing
{

constexpr std::array styleNames{"paper", "grain", "flow"};

inline QImage backdrop(const BackdropDesign &design, QSize size, const BackdropView &view = {}, const Tone &tone = {})
{
    QImage picture(size, QImage::Format_RGB32);
    renderBackdrop(design, view, tone, rasterOf(picture));
    return picture;
}

inline QSize tileSize(const BackdropDesign &design, const BackdropView &view = {})
{
    const PixelSize tile = backdropTileSize(design, view);
    return {tile.width, tile.height};
}

/// The column "style", with a row for each.
inline void addStyleRows()
{
    QTest::addColumn<BackdropStyle>("style");
    for (std::size_t i = 0; i < styleNames.size(); ++i) {
        QTest::newRow(styleNames[i]) << static_cast<BackdropStyle>(i);
    }
}

}
