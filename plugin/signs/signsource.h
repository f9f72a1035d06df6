// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"
#include "profile/store/iconpins.h"
#include "thumbnailer/backdrop/recipe.h"

#include <QCache>
#include <QIcon>
#include <QSet>
#include <QTimer>
#include <QUrl>

#include <optional>

namespace Scenery
{

class BackgroundWork;

/// Whether an icon of this name says no more than "a folder", so that a sign may take its place.
bool isPlainFolderIcon(const QString &iconName);

struct SignRequest {
    enum class Shape {
        /// An opaque square, which stands for the folder's icon where that would be too small.
        Tile,
        /// The folder's icon in the sizes that window managers use.
        Window,
        /// A piece of the backdrop, to lie behind text.
        Ribbon,
    };

    QUrl url;
    Shape shape = Shape::Tile;
    /// In logical pixels.
    QSize size = {};
    Viewing viewing = {};
};

/// Gets signs for the GUI's thread without ever making it wait. All that looks at a folder or draws runs in other threads.
class SignSource : public QObject
{
    Q_OBJECT

public:
    explicit SignSource(BackgroundWork &background);

    bool isOn() const;
    void setChoices(const Settings &settings, const IconPins &pins);
    /// Has the signs that are in use checked, since a folder can be replaced or given an icon without notice.
    void doubt();

    /// A null icon where the place keeps its own, and nothing until that is known. A sign in doubt stays until the next is there.
    std::optional<QIcon> find(const SignRequest &request);

Q_SIGNALS:
    /// It is time to ask again.
    void changed();

private:
    struct Entry {
        QIcon icon;
        /// Of all that decides the icon, or 0 if there is none.
        quint64 digest = 0;
        int checkedIn = 0;
    };

    void startNext();
    void receive(const QString &key, int round, quint64 digest, const QList<QImage> &images);
    void announce();

    BackgroundWork &m_background;
    Settings m_settings;
    IconPins m_pins;
    int m_choices = 0;
    int m_round = 0;
    QCache<QString, Entry> m_known;
    /// The newest is last.
    QList<SignRequest> m_waiting;
    /// What is waiting or running.
    QSet<QString> m_pending;
    /// Active while a sign is being made. They are made one by one, so that a long tree does not keep a backdrop waiting.
    QTimer m_turn;
    QTimer m_announcement;
};

}
