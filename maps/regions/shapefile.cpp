// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/shapes.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QStringDecoder>

#include <filesystem>

#include <shapefil.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The file beside the .shp with this ending in either letter case, or an empty path.
QString companionOf(const QString &path, const QString &ending)
{
    for (const QString &spelling : {ending, ending.toUpper()}) {
        QString companion = path.left(path.lastIndexOf(u'.') + 1) + spelling;
        if (std::error_code error; std::filesystem::is_regular_file(toBytes(companion).toStdString(), error)) {
            return companion;
        }
    }
    return {};
}

void checkParts(const QString &path)
{
    std::error_code error;
    if (!std::filesystem::exists(toBytes(path).toStdString(), error)) {
        throw Error(i18n("cannot read “%1”: %2", printable(path), qt_error_string(error ? error.value() : ENOENT)));
    }
    for (const QString &ending : {u"shp"_s, u"shx"_s, u"dbf"_s}) {
        const QString part = companionOf(path, ending);
        if (part.isEmpty()) {
            throw Error(i18n("“%1” needs a .%2 file of the same name beside it", printable(path), ending));
        }
        if (std::filesystem::file_size(toBytes(part).toStdString(), error) > static_cast<std::uintmax_t>(maxShapefileBytes)) {
            throw Error(i18n("“%1” is larger than the limit of %2 bytes", printable(part), maxShapefileBytes));
        }
    }
}

/// The name by which Qt knows what a .cpg file or the table's language driver says, or nothing.
QString codePageOf(DBFHandle table)
{
    const QString page = QString::fromLatin1(DBFGetCodePage(table)).trimmed().remove("ANSI "_L1);
    if (page == "LDID/87"_L1 || page == "LDID/3"_L1) {
        return u"windows-1252"_s;
    }
    if (page.startsWith("8859"_L1)) {
        return "ISO-8859-"_L1 + page.mid(4).remove(u'-');
    }
    return page.toInt() > 0 ? QString("cp"_L1 + page) : page;
}

/// Turns the table's bytes into text. What is valid UTF-8 is taken as such, since many files name the wrong code page.
class DbfText
{
public:
    DbfText(DBFHandle handle, const QString &wanted, Csv &table)
        : m_decoder(wanted.isEmpty() ? codePageOf(handle) : wanted)
        , m_table(table)
    {
        if (!wanted.isEmpty() && !m_decoder.isValid()) {
            throw UsageError(i18n("unknown encoding “%1”; --encoding takes a name such as windows-1250 or Shift_JIS", printable(wanted)));
        }
    }

    QString operator()(QByteArrayView bytes)
    {
        if (bytes.isValidUtf8()) {
            return QString::fromUtf8(bytes).trimmed();
        }
        if (!m_decoder.isValid()) {
            m_table.warnings.append(
                i18n("“%1” is not Unicode, and is read as Windows-1252; --encoding names another code page", printable(m_table.name)));
            m_decoder = QStringDecoder(u"windows-1252"_s);
        }
        if (!m_decoder.isValid()) {
            m_decoder = QStringDecoder(QStringDecoder::Latin1);
        }
        m_decoder.resetState();
        return QString(m_decoder(bytes)).trimmed();
    }

private:
    QStringDecoder m_decoder;
    Csv &m_table;
};

QStringList cellsOf(DBFHandle handle, int record, DbfText &decode, const Csv &table)
{
    QStringList cells;
    for (int field = 0; field < DBFGetFieldCount(handle); ++field) {
        const char *bytes = DBFReadStringAttribute(handle, record, field);
        if (!bytes) {
            table.refuse(record + 1, i18n("the .dbf file is cut short"));
        }
        QString cell = decode(bytes);
        const char type = DBFGetNativeFieldType(handle, field);
        bool isNumber = false;
        // Numbers are padded with digits, as in 19.899999999999999.
        if (const double number = cell.toDouble(&isNumber); isNumber && (type == 'N' || type == 'F')) {
            cell = QString::number(number, 'g', 15);
        }
        cells.append(DBFIsAttributeNULL(handle, record, field) ? QString() : cell);
    }
    return cells;
}

QList<QPolygonF> ringsOf(const SHPObject &shape)
{
    QList<QPolygonF> rings;
    if (shape.nSHPType == SHPT_POLYGON || shape.nSHPType == SHPT_POLYGONZ || shape.nSHPType == SHPT_POLYGONM) {
        for (int part = 0; part < shape.nParts; ++part) {
            QPolygonF &ring = rings.emplace_back();
            const int end = part + 1 < shape.nParts ? shape.panPartStart[part + 1] : shape.nVertices;
            for (int vertex = shape.panPartStart[part]; vertex < end; ++vertex) {
                ring.append({shape.padfX[vertex], shape.padfY[vertex]});
            }
        }
    }
    return rings;
}

}

Shapes readShapefile(const QString &path, const QString &encoding, const RegionProgress &progress)
{
    checkParts(path);
    SAHooks hooks;
    SASetupDefaultHooks(&hooks);
    hooks.Error = [](const char *) { }; // It would print, and every failure also shows in a result.
    const std::unique_ptr<SHPInfo, decltype(&SHPClose)> geometry(SHPOpenLL(toBytes(path).constData(), "rb", &hooks), SHPClose);
    const std::unique_ptr<DBFInfo, decltype(&DBFClose)> records(DBFOpenLL(toBytes(path).constData(), "rb", &hooks), DBFClose);
    Shapes shapes(path);
    Csv &table = shapes.table;
    if (!geometry || !records) {
        table.refuse(
            0, geometry ? i18n("the .dbf file is damaged or cannot be read") : i18n("the .shp or .shx file is damaged or cannot be read"));
    }
    int count = 0;
    SHPGetInfo(geometry.get(), &count, nullptr, nullptr, nullptr);
    if (const int rows = DBFGetRecordCount(records.get()); rows != count) {
        table.refuse(0, i18n("the shapes and the records of the .dbf file differ in number: %1 and %2", count, rows));
    }
    shapes.checkSize(count, DBFGetFieldCount(records.get()));
    if (const QString projection = companionOf(path, u"prj"_s); !projection.isEmpty()) {
        shapes.mayBeDegrees = !readFile(projection, 1 << 20).toUpper().contains("PROJ");
    }

    DbfText decode(records.get(), encoding, table);
    for (int field = 0; field < DBFGetFieldCount(records.get()); ++field) {
        std::array<char, XBASE_FLDNAME_LEN_READ + 1> name = {};
        DBFGetFieldInfo(records.get(), field, name.data(), nullptr, nullptr);
        table.rows.first().cells.append(decode(static_cast<const char *>(name.data())));
    }
    // The index may lead to one large shape many times over.
    qint64 bytes = 0;
    for (int record = 0; record < count; ++record) {
        const std::unique_ptr<SHPObject, decltype(&SHPDestroyObject)> shape(SHPReadObject(geometry.get(), record), SHPDestroyObject);
        bytes += shape ? shape->nVertices * qint64{2 * sizeof(double)} : 0;
        if (!shape || bytes > maxShapefileBytes) {
            table.refuse(record + 1, i18n("the .shp file is cut short or damaged"));
        }
        const QStringList cells = cellsOf(records.get(), record, decode, table);
        shapes.add(record + 1, DBFIsRecordDeleted(records.get(), record) ? QList<QPolygonF>() : ringsOf(*shape), cells);
        if (progress) {
            progress(record + 1, count);
        }
    }
    return shapes;
}

}
