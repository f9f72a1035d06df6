// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/pinfile.h"

#include "profile/store/database.h"
#include "profile/store/foldermemory.h"
#include "profile/store/folderpins.h"
#include "profile/store/iconpins.h"
#include "profile/store/jsonfields.h"
#include "profile/store/pictures.h"
#include "support/text.h"

#include <QJsonDocument>
#include <QStringTokenizer>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr auto formatName = "scenery-pins"_L1;
constexpr int formatVersion = 1;
constexpr qsizetype maxFolderLength = 16'384; // A path of 4,096 bytes, percent-encoded, and a host.
// A parsed value costs some tens of bytes, so their number is bounded before parsing. No pin needs nearly this many.
constexpr qsizetype maxValuesInFile = 20 * maxPinsInFile;

struct FolderEntry {
    Location location;
    std::optional<Seed> place;
    std::optional<FolderKey> key;
    BackdropPin pin;
};

struct PinFile {
    QMap<QString, IconPin> icons;
    QList<FolderEntry> backdrops;
    QMap<QString, QByteArray> pictures;
};

QString keyText(const FolderKey &key)
{
    return seedText(key.fileSystem) + u'-' + seedText(key.inode) + u'-' + seedText(key.birth);
}

FolderKey parseKey(const QString &text)
{
    const QStringList parts = text.split(u'-');
    if (parts.size() != 3) {
        throw UsageError(i18n("“id” must be three hexadecimal numbers joined by hyphens"));
    }
    const auto number = [&](int index) { return static_cast<qint64>(parseSeed(parts[index])); };
    return {number(0), number(1), number(2)};
}

QJsonObject parseJson(const QByteArray &content)
{
    const QString text = decodeText(content);
    if (text.trimmed().isEmpty()) {
        throw UsageError(i18n("the file is empty"));
    }
    if (!text.isValidUtf16()) {
        qsizetype line = 0;
        for (const QStringView each : qTokenize(text, u'\n')) {
            ++line;
            if (!each.isValidUtf16()) {
                break;
            }
        }
        throw UsageError(i18n("line %1 is not UTF-8; save the file as UTF-8", line));
    }
    const QByteArray json = text.toUtf8();
    if (json.count(',') > maxValuesInFile) {
        throw UsageError(i18n("the file has more than %1 values", maxValuesInFile));
    }
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError) {
        throw UsageError(i18n("line %1 is not valid JSON: %2", json.left(error.offset).count('\n') + 1, error.errorString()));
    }
    return document.object();
}

/// The format and the version come first, since a newer file may differ in anything else.
void checkFormat(const QJsonObject &object)
{
    QJsonObject head;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        head.insert(entry.key().trimmed().toLower(), *entry);
    }
    if (head["format"_L1].toString().trimmed().toLower() != formatName) {
        throw UsageError(i18n("it is not a file of Scenery pins: “format” must be “%1”", formatName));
    }
    if (head["version"_L1].toDouble() > formatVersion) {
        throw UsageError(i18n("the file is from a newer version of Scenery"));
    }
}

void readEach(const JsonFields &fields, const char *key, const std::function<void(const QJsonValue &)> &read)
{
    const QJsonArray entries = fields.list(key);
    if (entries.size() > maxPinsInFile) {
        throw UsageError(i18n("“%1” has more than %2 entries", QLatin1StringView(key), maxPinsInFile));
    }
    for (qsizetype index = 0; index < entries.size(); ++index) {
        try {
            read(entries[index]);
        } catch (const UsageError &error) {
            throw UsageError(i18n("entry %1 of “%2”: %3", index + 1, QLatin1StringView(key), error.message()));
        }
    }
}

FolderEntry readFolder(const QJsonValue &value)
{
    const JsonFields fields(value, u"folder place id kind look subfolders picture seed style parameters"_s.split(u' '));
    const QString folder = fields.text("folder");
    const bool absolute = folder.startsWith(u'/') || folder.startsWith("~/"_L1) || folder == u'~' || !Location::fromText(folder).isLocal()
        || folder.startsWith("file:/"_L1);
    if (!absolute || folder.size() > maxFolderLength || folder.contains(QChar::Null)) {
        throw UsageError(i18n("“folder” must be an absolute path, a path from ~, or a URL"));
    }
    QJsonObject choice = fields.object();
    for (const auto key : {"folder"_L1, "place"_L1, "id"_L1}) {
        choice.remove(key);
    }
    return {
        .location = fromPortableText(folder),
        .place = fields.has("place") ? std::optional(parseSeed(fields.text("place"))) : std::nullopt,
        .key = fields.has("id") ? std::optional(parseKey(fields.text("id"))) : std::nullopt,
        .pin = backdropPinFrom(choice),
    };
}

PinFile parsePinFile(const QByteArray &content)
{
    const QJsonObject object = parseJson(content);
    checkFormat(object);
    const JsonFields fields(object, {u"format"_s, u"version"_s, u"icons"_s, u"backdrops"_s, u"pictures"_s});
    fields.integer("version", 1, formatVersion);

    PinFile file;
    readEach(fields, "pictures", [&](const QJsonValue &value) {
        const JsonFields picture(value, {u"name"_s, u"base64"_s});
        const QString name = picture.text("name").trimmed().toLower();
        file.pictures[name] = QByteArray::fromBase64(picture.text("base64").toLatin1());
        checkPicture(name, file.pictures[name]);
    });
    readEach(fields, "icons", [&](const QJsonValue &value) {
        const JsonFields icon(value, {u"name"_s, u"variation"_s, u"look"_s});
        const IconPin pin{icon.integer("variation", 0, IconPin::maxVariation), icon.integer("look", 1, std::numeric_limits<int>::max())};
        const QString name = icon.text("name").normalized(QString::NormalizationForm_C);
        checkIconName(name);
        checkLook(pin.look);
        if (file.icons.value(name, pin) != pin) {
            throw UsageError(i18n("“%1” already has another icon in this file", printable(name)));
        }
        file.icons.insert(name, pin);
    });
    readEach(fields, "backdrops", [&](const QJsonValue &value) {
        const BackdropPin &pin = file.backdrops.emplace_back(readFolder(value)).pin;
        if (pin.kind == BackdropPin::Kind::Picture && !file.pictures.contains(pin.picture)) {
            throw UsageError(i18n("the picture “%1” is not in the file", pin.picture));
        }
    });
    return file;
}

/// The pin goes to the folder at its path, unless that is gone or is a newcomer; then it goes to the folder with its id.
void restore(const FolderEntry &entry, const Database &store)
{
    const FolderIdentity folder = identifyFolder(entry.location, store);
    Seed place = folder.seed;
    if (entry.key && entry.place && (!folder.key || folder.displaced)) {
        const std::optional<FolderRecord> record = recordOf(*entry.key, store);
        place = record ? record->seed : *entry.place;
    } else {
        rememberFolder(folder, store);
    }
    putPin({place, portableText(folder.location), entry.pin}, store);
}

}

QByteArray exportPins()
{
    QJsonArray icons;
    QJsonArray backdrops;
    QStringList pictureNames;
    readStore([&](const Database &store) {
        const IconPins pins = iconPins(store);
        QStringList names = pins.byName.keys();
        names.sort();
        for (const QString &name : std::as_const(names)) {
            icons.append(
                QJsonObject{{u"name"_s, name}, {u"variation"_s, pins.byName[name].variation}, {u"look"_s, pins.byName[name].look}});
        }
        for (const PinnedFolder &row : pinnedFolders(store)) {
            QJsonObject entry = toJson(row.pin);
            entry["folder"_L1] = row.folder;
            entry["place"_L1] = seedText(row.place);
            if (const QList<FolderRecord> records = recordsOf(row.place, store); !records.isEmpty()) {
                entry["id"_L1] = keyText(records.first().key);
            }
            backdrops.append(entry);
            if (row.pin.kind == BackdropPin::Kind::Picture && !pictureNames.contains(row.pin.picture)) {
                pictureNames.append(row.pin.picture);
            }
        }
    });
    QJsonArray pictures;
    for (const QString &name : std::as_const(pictureNames)) {
        pictures.append(QJsonObject{{u"name"_s, name}, {u"base64"_s, QString::fromLatin1(pictureBytes(name).toBase64())}});
    }
    const QJsonObject file{
        {u"format"_s, formatName},   {u"version"_s, formatVersion}, {u"icons"_s, icons},
        {u"backdrops"_s, backdrops}, {u"pictures"_s, pictures},
    };
    QByteArray content = QJsonDocument(file).toJson();
    if (content.size() > maxPinFileBytes || std::max(icons.size(), backdrops.size()) > maxPinsInFile) {
        throw Error(i18n("the pins are too many or too large for one file; copy the folder “%1” instead", dataFolder()));
    }
    return content;
}

qsizetype importPins(const QByteArray &content)
{
    const PinFile file = parsePinFile(content);
    changePins([&](const Database &store) {
        for (const auto &[name, bytes] : file.pictures.asKeyValueRange()) {
            restorePicture(name, bytes);
        }
        for (const auto &[name, pin] : file.icons.asKeyValueRange()) {
            putPin(name, pin, store);
        }
        // All ids first: a folder's seed comes from those above it.
        for (const FolderEntry &entry : file.backdrops) {
            if (entry.key && entry.place) {
                rememberSeed(*entry.key, *entry.place, store);
            }
        }
        for (const FolderEntry &entry : file.backdrops) {
            restore(entry, store);
        }
    });
    return file.icons.size() + file.backdrops.size();
}

}
