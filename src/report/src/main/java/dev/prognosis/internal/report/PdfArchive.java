package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Provenance;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.transform.TransformerException;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;
import org.apache.xmpbox.XMPMetadata;
import org.apache.xmpbox.schema.PDFAIdentificationSchema;
import org.apache.xmpbox.type.BadFieldValueException;
import org.apache.xmpbox.xml.XmpSerializer;

/** Makes a document a PDF/A-3b file with attachments, and takes the clock out of it. */
final class PdfArchive {
    private PdfArchive() {}

    static void complete(PDDocument document, String title, Provenance provenance, List<Attachment> attachments)
            throws IOException {
        describe(document, title.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " "), provenance);
        colourSpace(document);
        attach(document, attachments);
        identify(document, title + provenance, attachments);
        document.getDocumentCatalog().setLanguage("en");
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
    }

    private static void describe(PDDocument document, String title, Provenance provenance) throws IOException {
        String producer = "Prognosis " + provenance.version();
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(title);
        information.setProducer(producer);
        XMPMetadata xmp = XMPMetadata.createXMPMetadata();
        xmp.createAndAddDublinCoreSchema().setTitle(title);
        xmp.createAndAddAdobePDFSchema().setProducer(producer);
        if (provenance.timestamp() != null) {
            Instant created = Instant.parse(provenance.timestamp()).truncatedTo(ChronoUnit.SECONDS);
            information.setCreationDate(GregorianCalendar.from(created.atZone(ZoneOffset.UTC)));
            xmp.createAndAddXMPBasicSchema().setCreateDate(information.getCreationDate());
        }
        document.setDocumentInformation(information);
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try {
            PDFAIdentificationSchema standard = xmp.createAndAddPDFAIdentificationSchema();
            standard.setPart(3);
            standard.setConformance("B");
            new XmpSerializer().serialize(xmp, xml, true);
        } catch (BadFieldValueException | TransformerException e) {
            throw new IOException(e);
        }
        PDMetadata metadata = new PDMetadata(document);
        metadata.importXMPMetadata(xml.toByteArray());
        document.getDocumentCatalog().setMetadata(metadata);
    }

    private static void colourSpace(PDDocument document) throws IOException {
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        PDOutputIntent intent = new PDOutputIntent(document, new ByteArrayInputStream(profile));
        intent.setOutputConditionIdentifier("sRGB IEC61966-2.1");
        document.getDocumentCatalog().setOutputIntents(List.of(intent));
    }

    private static void attach(PDDocument document, List<Attachment> attachments) throws IOException {
        if (attachments.isEmpty()) {
            return;
        }
        Map<String, PDComplexFileSpecification> named = new TreeMap<>();
        COSArray associated = new COSArray();
        for (Attachment attachment : attachments) {
            PDEmbeddedFile file =
                    new PDEmbeddedFile(document, new ByteArrayInputStream(attachment.bytes()), COSName.FLATE_DECODE);
            file.setSubtype(attachment.mediaType());
            file.setSize(attachment.bytes().length);
            PDComplexFileSpecification specification = new PDComplexFileSpecification();
            specification.setFile(attachment.name());
            specification.setFileUnicode(attachment.name());
            specification.setFileDescription(attachment.description());
            specification.setEmbeddedFile(file);
            specification.setEmbeddedFileUnicode(file);
            specification.getCOSObject().setName("AFRelationship", "Data");
            named.put(attachment.name(), specification);
            associated.add(specification);
        }
        PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(named);
        PDDocumentCatalog catalog = document.getDocumentCatalog();
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(catalog);
        names.setEmbeddedFiles(files);
        catalog.setNames(names);
        catalog.getCOSObject().setItem("AF", associated);
    }

    /** PDFBox would derive the file's id from the time. */
    private static void identify(PDDocument document, String description, List<Attachment> attachments) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(description.getBytes(StandardCharsets.UTF_8));
            attachments.forEach(attachment -> digest.update(attachment.bytes()));
            byte[] id = Arrays.copyOf(digest.digest(), 16);
            document.getDocument().setDocumentID(new COSArray(List.of(new COSString(id), new COSString(id))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
