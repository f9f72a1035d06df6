// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/items/itempictures.h"
#include "profile/settings/settings.h"
#include "profile/store/iconpins.h"

class KFileItem;

namespace Scenery
{

/// Asks for the pictures of items under the user's choices, for all the panes of a Dolphin. It looks at no file itself.
class ItemOrders : public ItemPictures
{
public:
    /// Forgets the pictures of the earlier choices.
    void reload(const Settings &settings, const IconPins &pins, bool dark);

    const Settings &settings() const;

    /// @p size is in logical pixels. A change of @p themeIcon may mean that the user has given a folder an icon.
    [[nodiscard]] Ticket icon(const KFileItem &item, const QString &themeIcon, int size, double ratio);
    [[nodiscard]] Ticket page(const KFileItem &item, const QPixmap &preview);

private:
    /// Nothing while a thread has yet to read it from the theme.
    std::optional<QImage> knownTypeMark(const QString &name, int iconSide);

    Settings m_settings;
    IconPins m_pins;
    bool m_dark = false;
    /// By the name of the type and the side of the icon.
    QHash<std::pair<QString, int>, Ticket> m_marks;
};

}
