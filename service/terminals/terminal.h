// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "thumbnailer/colors/placecolors.h"

#include <QDBusUnixFileDescriptor>
#include <QSocketNotifier>

namespace Scenery
{

/// What a terminal shows of a folder. It holds no text, so no name can reach an escape sequence. The default is nothing at all.
struct Dress {
    std::optional<Rgb> tabColor = {};
    std::optional<Rgb> background = {};
    /// As PNG.
    QByteArray tabIcon = {};

    bool operator==(const Dress &) const = default;
};

/// The output side of a pseudo-terminal, and what Scenery has changed in it.
class Terminal
{
public:
    /// The descriptor must not block.
    Terminal(const QDBusUnixFileDescriptor &device, bool isKonsole);
    /// Restores what was changed.
    ~Terminal();
    Q_DISABLE_COPY_MOVE(Terminal)

    /// It never waits: a terminal that takes no output now gets the last dress as soon as it does.
    void wear(const Dress &dress);
    /// For when another has written to the terminal: the next wear() sends all of its dress.
    void forget();

private:
    enum class Delivery { Done, NoRoom, OtherWriter };

    Delivery send();
    QString keepIcon(const QByteArray &png) const;

    QDBusUnixFileDescriptor m_device;
    bool m_isKonsole;
    QSocketNotifier m_room;
    Dress m_wanted;
    Dress m_worn;
    bool m_forgot = false;
    /// The icon's file that exists, and the one that the terminal was told of.
    QString m_iconPath;
    QString m_wornIconPath;
};

}
