// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"

#include <QWidget>

#include <functional>
#include <optional>

class QButtonGroup;

namespace Scenery
{

/// A row of colors to pick from: the automatic one, the plain ones, and any other.
class ColorRow : public QWidget
{
public:
    /// @p picked is called when the user picks one.
    explicit ColorRow(std::function<void()> picked);

    std::optional<Rgb> color() const;
    void setColor(const std::optional<Rgb> &color);

private:
    void askForOther();

    std::function<void()> m_picked;
    QButtonGroup *m_buttons;
    std::optional<Rgb> m_color;
};

}
