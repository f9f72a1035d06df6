// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderrecords.h"
#include "profile/pins/backdroppin.h"
#include "profile/pins/iconpin.h"

// The user's choices as one JSON file, which docs/service.md describes.

namespace Scenery
{

constexpr qsizetype maxPinFileBytes = 64 << 20;
constexpr qsizetype maxPinsInFile = 100'000;

struct PinFile {
    struct Backdrop {
        /// As portableText().
        QString folder;
        BackdropPin pin;
        /// The folder's seed and its key on the disk, which find a folder that has moved since its path was noted.
        std::optional<Seed> place = {};
        std::optional<FolderKey> key = {};
    };

    QList<IconChoice> icons;
    /// In their order.
    QList<IconChoice> rules;
    QList<Backdrop> backdrops;
    QMap<QString, QByteArray> pictures;
    Moves moves;
    /// The text of each key but "excluded", whose folders may begin with "~".
    QMap<QString, QString> settings;
    QStringList excluded;
};

/// In the oldest version of the format that can hold it. Throws Error if it is past the limits.
QByteArray writePinFile(const PinFile &file);

/// Throws UsageError, which says where the file is damaged and why.
PinFile readPinFile(const QByteArray &content);

}
