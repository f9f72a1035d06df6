// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/fragment.h"
#include "studio/reader/sheet.h"

#include <QAbstractButton>

namespace Scenery
{

/// A button that shows the other end of a link: a fragment of that note's page, above its name.
class Buoy : public QAbstractButton
{
public:
    static constexpr int captionHeight = 20;
    /// Logical pixels to a unit of the page.
    static constexpr double scale = 0.74;

    /// @p incoming is true for a note that links here.
    Buoy(const QString &note, bool incoming, QWidget *parent);

    /// The sheet is null until it has been read.
    void setContent(const Spot &spot, const std::shared_ptr<const Sheet> &sheet);
    const Spot &spot() const;
    bool isPointedAt() const;
    /// Where its fragment is, in the parent.
    QRectF fragmentRect() const;
    void setOpacity(double opacity);

    /// The link in the central note's sheet. Null for an incoming one.
    QRectF anchor;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    Spot m_spot;
    std::shared_ptr<const Sheet> m_sheet;
    QImage m_picture;
    double m_opacity = 1;
};

/// The seed of the edge along which a note tears.
Seed tearOf(const QString &note);

}
