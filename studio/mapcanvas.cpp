// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/mapcanvas.h"

#include <QPainter>

namespace Scenery
{

MapStyle styleIn(const Frame &frame, MapStyle style)
{
    style.dark = frame.tone.isDark();
    return style;
}

Canvas::Painter legendPainter(const MapStyle &style, const std::function<Legend(const MapStyle &)> &legendOf)
{
    return [=](Frame frame) {
        constexpr int margin = 10;
        const MapStyle own = styleIn(frame, style);
        const Legend legend = legendOf(own);
        const int width = std::max(1, frame.size.width() - 2 * margin);
        frame.size.setHeight(legendHeight(legend, width) + 2 * margin);
        frame.tone.background = own.background();
        QImage image = frame.blank();
        QPainter(&image).drawImage(margin, margin, paintLegend(legend, width, own, frame.pixelRatio));
        return image;
    };
}

}
