// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldpicture.h"

namespace Scenery
{

/// What says where and when around a picture of fields: a heading above it, and axes beside it. Lengths are logical pixels.
class Figure
{
public:
    /// What it shows besides a title that the user gave.
    enum class Detail { None, Caption, Full };

    explicit Figure(const FieldSet &fields, Detail detail = Detail::Full);

    QMargins margins() const;
    /// @p size includes the margins.
    QImage draw(const FieldSeries &series, const FieldView &view, QSize size, BackdropRenderer &renderer) const;

private:
    QString m_title;
    bool m_hasCaption;
    bool m_hasAxes = false;
    bool m_hasAxisTitles = false;
};

/// The date and the level of a step, as far as the fields have them.
QString captionOf(const FieldSet &fields, int step);

}
