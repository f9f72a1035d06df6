// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QLabel>

#include <functional>
#include <optional>

namespace Scenery
{

/// Tells what is under the pointer on a canvas. It has room for so many lines, and its text never moves other controls.
class Readout : public QLabel
{
public:
    Readout(QWidget *canvas, int lines, std::function<QString(QPointF point)> describe);

    /// For when the picture changes under a pointer that rests.
    void refresh();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    std::function<QString(QPointF)> m_describe;
    std::optional<QPointF> m_pointer;
};

}
