// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/pinfile.h"

#include "identity/place/location.h"
#include "profile/pins/jsonfields.h"
#include "profile/pins/pictures.h"
#include "profile/settings/settingsfile.h"
#include "profile/settings/settingtext.h"
#include "profile/store/store.h"
#include "support/text.h"

#include <QJsonDocument>
#include <QStringTokenizer>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr auto formatName = "scenery-pins"_L1;
constexpr int formatVersion = 2;
constexpr qsizetype maxFolderLength = 16'384; // A path of 4,096 bytes, percent-encoded, and a host.
// A parsed value costs some tens of bytes, so their number is bounded before parsing. No pin needs nearly this many.
constexpr qsizetype maxValuesInFile = 25 * maxPinsInFile;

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

QString checkedFolder(const QString &folder, bool mayBeUrl)
{
    const bool isPath = folder.startsWith(u'/') || folder.startsWith("~/"_L1) || folder == u'~';
    const bool isUrl = !isPath && mayBeUrl && (!Location::fromText(folder).isLocal() || folder.startsWith("file:/"_L1));
    if ((!isPath && !isUrl) || folder.size() > maxFolderLength || folder.contains(QChar::Null)) {
        throw UsageError(mayBeUrl ? i18n("“folder” must be an absolute path, a path from ~, or a URL")
                                  : i18n("it must be an absolute path, or a path from ~"));
    }
    return folder;
}

PinFile::Backdrop readFolder(const QJsonValue &value)
{
    const JsonFields fields(value, u"folder place id kind look subfolders picture seed style parameters color fit"_s.split(u' '));
    const QString folder = checkedFolder(fields.text("folder"), true);
    QJsonObject choice = fields.object();
    for (const auto key : {"folder"_L1, "place"_L1, "id"_L1}) {
        choice.remove(key);
    }
    return {
        .folder = folder,
        .pin = backdropPinFrom(choice),
        .place = fields.has("place") ? std::optional(parseSeed(fields.text("place"))) : std::nullopt,
        .key = fields.has("id") ? std::optional(parseKey(fields.text("id"))) : std::nullopt,
    };
}

IconChoice readIcon(const QJsonValue &value, const QStringList &scopes)
{
    const JsonFields fields(value, scopes + iconPinKeys());
    QJsonObject pin = fields.object();
    const auto given = std::ranges::find_if(scopes, [&](const QString &scope) { return pin.contains(scope); });
    const QString scope = given == scopes.end() ? scopes.first() : *given;
    const QString text = fields.text(qPrintable(scope)).normalized(QString::NormalizationForm_C);
    pin.remove(scope);
    IconChoice choice{static_cast<IconScope>(iconScopeNames().indexOf(scope)), text, iconPinFrom(pin)};
    checkIconChoice(choice);
    return choice;
}

/// A choice that is there twice counts once.
QList<IconChoice> readIcons(const JsonFields &fields, const char *key, const QStringList &scopes,
                            const std::function<void(const QString &)> &needPicture)
{
    QList<IconChoice> choices;
    QHash<std::pair<int, QString>, qsizetype> seen;
    readEach(fields, key, [&](const QJsonValue &value) {
        const IconChoice choice = readIcon(value, scopes);
        needPicture(choice.pin.picture);
        const std::pair target(static_cast<int>(choice.scope), choice.text);
        if (!seen.contains(target)) {
            seen.insert(target, choices.size());
            choices.append(choice);
        } else if (choices[seen[target]] != choice) {
            throw UsageError(i18n("“%1” already has another icon in this file", printable(choice.text)));
        }
    });
    return choices;
}

QMap<QString, QString> readSettings(const QJsonValue &value)
{
    const std::unique_ptr<Config> config = defaultConfig();
    QHash<QString, KConfigSkeletonItem *> items;
    for (KConfigSkeletonItem *item : config->items()) {
        items.insert(item->name().toLower(), item);
    }
    items.remove(config->excludedItem()->name());
    QMap<QString, QString> settings;
    try {
        const QJsonObject object = JsonFields(value, items.keys()).object();
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            KConfigSkeletonItem &item = *items[entry.key()];
            parseSetting(item, entry->toVariant().toString());
            settings.insert(item.name(), settingText(item));
        }
    } catch (const UsageError &error) {
        throw UsageError(i18n("in “settings”: %1", error.message()));
    }
    return settings;
}

QJsonArray iconEntries(const QList<IconChoice> &choices)
{
    QJsonArray entries;
    for (const IconChoice &choice : choices) {
        QJsonObject entry = toJson(choice.pin);
        entry[iconScopeNames().at(static_cast<int>(choice.scope))] = choice.text;
        entries.append(entry);
    }
    return entries;
}

bool fitsVersion1(const PinFile &file)
{
    const auto isPlainIcon = [](const IconChoice &icon) {
        return icon.pin.look != 0 && icon.pin == IconPin{icon.pin.variation, icon.pin.look};
    };
    const auto isPlainBackdrop = [](const PinFile::Backdrop &backdrop) {
        return !backdrop.pin.color && backdrop.pin.fit == BackdropPin::Fit::Auto;
    };
    return file.rules.isEmpty() && file.moves.isEmpty() && file.settings.isEmpty() && file.excluded.isEmpty()
        && std::ranges::all_of(file.icons, isPlainIcon) && std::ranges::all_of(file.backdrops, isPlainBackdrop);
}

}

PinFile readPinFile(const QByteArray &content)
{
    const QJsonObject object = parseJson(content);
    checkFormat(object);
    const JsonFields fields(object, u"format version icons rules backdrops pictures moved settings excluded"_s.split(u' '));
    fields.integer("version", 1, formatVersion);

    PinFile file;
    readEach(fields, "pictures", [&](const QJsonValue &value) {
        const JsonFields picture(value, {u"name"_s, u"base64"_s});
        const QString name = picture.text("name").trimmed().toLower();
        file.pictures[name] = QByteArray::fromBase64(picture.text("base64").toLatin1());
        checkPicture(name, file.pictures[name]);
    });
    const auto needPicture = [&](const QString &name) {
        if (!name.isEmpty() && !file.pictures.contains(name)) {
            throw UsageError(i18n("the picture “%1” is not in the file", name));
        }
    };
    file.icons = readIcons(fields, "icons", iconScopeNames().first(1), needPicture);
    file.rules = readIcons(fields, "rules", iconScopeNames().sliced(1), needPicture);
    readEach(fields, "backdrops",
             [&](const QJsonValue &value) { needPicture(file.backdrops.emplace_back(readFolder(value)).pin.picture); });
    readEach(fields, "moved", [&](const QJsonValue &value) {
        const JsonFields move(value, {u"place"_s, u"seed"_s});
        file.moves.insert(parseSeed(move.text("place")), parseSeed(move.text("seed")));
    });
    readEach(fields, "excluded", [&](const QJsonValue &value) { file.excluded.append(checkedFolder(value.toString(), false)); });
    if (fields.has("settings")) {
        file.settings = readSettings(fields.object()["settings"_L1]);
    }
    return file;
}

QByteArray writePinFile(const PinFile &file)
{
    QJsonArray backdrops;
    for (const PinFile::Backdrop &backdrop : file.backdrops) {
        QJsonObject entry = toJson(backdrop.pin);
        entry["folder"_L1] = backdrop.folder;
        if (backdrop.place) {
            entry["place"_L1] = seedText(*backdrop.place);
        }
        if (backdrop.key) {
            entry["id"_L1] = keyText(*backdrop.key);
        }
        backdrops.append(entry);
    }
    QJsonArray pictures;
    for (const auto &[name, bytes] : file.pictures.asKeyValueRange()) {
        pictures.append(QJsonObject{{u"name"_s, name}, {u"base64"_s, QString::fromLatin1(bytes.toBase64())}});
    }
    QJsonObject object{
        {u"format"_s, formatName},   {u"version"_s, 1},         {u"icons"_s, iconEntries(file.icons)},
        {u"backdrops"_s, backdrops}, {u"pictures"_s, pictures},
    };
    if (!fitsVersion1(file)) {
        QJsonArray moved;
        for (const auto &[place, seed] : file.moves.asKeyValueRange()) {
            moved.append(QJsonObject{{u"place"_s, seedText(place)}, {u"seed"_s, seedText(seed)}});
        }
        QJsonObject settings;
        for (const auto &[key, text] : file.settings.asKeyValueRange()) {
            settings[key] = text;
        }
        object["version"_L1] = formatVersion;
        object["rules"_L1] = iconEntries(file.rules);
        object["moved"_L1] = moved;
        object["settings"_L1] = settings;
        object["excluded"_L1] = QJsonArray::fromStringList(file.excluded);
    }
    QByteArray content = QJsonDocument(object).toJson();
    if (content.size() > maxPinFileBytes
        || std::max({file.icons.size(), file.rules.size(), file.backdrops.size(), file.moves.size()}) > maxPinsInFile) {
        throw Error(i18n("the pins are too many or too large for one file; copy the folder “%1” instead", dataFolder()));
    }
    return content;
}

}
