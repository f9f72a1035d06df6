// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QVariant>

#include <dlfcn.h>
#include <optional>
#include <span>

class QGraphicsWidget;

namespace Scenery
{

/// How one generation of Dolphin reads and changes the roles of an item's widget.
struct Generation {
    using Role = std::pair<QByteArray, QVariant>;

    QVariant (*role)(const QGraphicsWidget *widget, const QByteArray &name);
    /// The other roles stay.
    void (*changeRoles)(QGraphicsWidget *widget, std::span<const Role> roles);
};

/// Each is there only if Dolphin has that generation's KItemListWidget::setData(), whose name spells out how the roles are held.
std::optional<Generation> generation2412();
std::optional<Generation> generation2612();

/// A function of Dolphin's private library, by its mangled name, or null. A member function takes its object as its first argument.
template<typename Signature>
Signature *dolphinFunction(const char *symbol)
{
    return reinterpret_cast<Signature *>(::dlsym(RTLD_DEFAULT, symbol));
}

}
